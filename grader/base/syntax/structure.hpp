#pragma once

// Finds the functions, statements and declarations among tokens, by their shape alone. A wrong
// guess costs little: it gives a mutant that does not compile.

#include <optional>

#include "syntax/tokens.hpp"

namespace grader {

// The tokens [begin, end).
struct CodePiece {
  enum class Kind {
    signature,     // of a function that has a body, through its parameters
    initialisers,  // of a constructor, from the colon up to the body
    member,        // a data member, with its semicolon
    global,        // a variable at namespace scope, with its semicolon
    local,         // a declaration in a function, with its semicolon
    statement,     // any other that ends in a semicolon
    condition,     // the keyword and parentheses of an if or a switch, or the end of a do
    loop,          // those of a for or a while
  };

  Kind kind;
  std::size_t begin;
  std::size_t end;
  std::string scope;  // as "CuckooTable::insert"
  // A header declares the signature, so it cannot change.
  bool is_fixed = false;
  // The statement is not inside another.
  bool is_outermost = false;
  // The end of the statement that a loop repeats.
  std::size_t body_end = 0;
};

// In the order in which they begin. The statements of a lambda follow the piece that holds it.
std::vector<CodePiece> pieces_of(const CodeTokens& tokens);

// Where the name is, if a declaration of a variable begins at `at`.
std::optional<std::size_t> declared_name(const CodeTokens& tokens, std::size_t at);

// Whether a block of statements opens there, and not a list of values.
bool opens_block(const CodeTokens& tokens, std::size_t at);

}  // namespace grader
