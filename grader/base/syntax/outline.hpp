#pragma once

// A file's lines of code, with how control passes between them. It is guessed from the tokens.

#include <string>
#include <vector>

#include "syntax/structure.hpp"

namespace grader {

struct CodeLine {
  // How it depends on the line `before` it.
  enum class Reach {
    entry,   // it has none
    always,  // it runs whenever that one does
    mostly,  // it comes after a branch, or is the body of a loop
    maybe,   // it is one side of a branch
  };

  unsigned number = 0;
  CodePiece::Kind kind = CodePiece::Kind::statement;  // of the first piece on it
  // As "Table::insert". For a data member or a global, that variable's own name.
  std::string scope;
  bool is_fixed = false;  // it begins a function that the grader calls
  std::vector<std::string> words = {};
  Reach reach = Reach::entry;
  std::size_t before = 0;  // the position of a line that must have run first

  bool declares_data() const {
    return kind == CodePiece::Kind::member || kind == CodePiece::Kind::global;
  }
  bool has(std::string_view word) const;
  // The scope's two halves: "Table::" and "insert".
  std::string owner() const;
  std::string name() const;
};

// From the top down. Comments, lone braces and the like are left out.
std::vector<CodeLine> outline_of(std::string_view source);

}  // namespace grader
