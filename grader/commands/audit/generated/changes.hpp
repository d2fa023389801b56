#pragma once

// The ways in which a piece of code can be made slightly wrong.

#include "syntax/structure.hpp"

namespace grader {

// Puts `text` in place of the tokens [begin, end), or before `begin` if there are none.
struct TokenReplacement {
  std::size_t begin;
  std::size_t end;
  std::string text;
};

struct CodeChange {
  std::string kind;  // as docs/audit.md lists them
  // The one that shows the mistake, and any others that it needs.
  std::vector<TokenReplacement> replacements;
  // A description, where the first replacement alone would be unclear.
  std::string summary = {};
};

// Of the operator, constant, type or & at this token. In token_changes.cpp.
std::vector<CodeChange> token_changes(const CodeTokens& tokens, const CodePiece& piece,
                                      std::size_t at);

// Of a statement, a declaration or a loop as a whole. In statement_changes.cpp.
std::vector<CodeChange> statement_changes(const CodeTokens& tokens, const CodePiece& piece,
                                          const std::vector<CodePiece>& all);

}  // namespace grader
