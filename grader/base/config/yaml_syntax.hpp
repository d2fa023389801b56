#pragma once

#include <optional>
#include <string>

namespace grader {

struct SyntaxMistake {
  int line = 0;
  std::string why;
};

// The first reason why the text is not one YAML document, including those for which yaml-cpp would
// drop part of it with no error.
std::optional<SyntaxMistake> find_syntax_mistake(const std::string& text);

}  // namespace grader
