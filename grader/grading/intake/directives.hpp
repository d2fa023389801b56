#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

// A place where a source names another file.
struct IncludeDirective {
  std::size_t start = 0;  // of the name with its quotes or brackets
  std::size_t length = 0;
  std::string name;  // with '/' for '\'
  bool quoted = false;
  bool only_asks = false;  // __has_include
};

// In order: each #include and __has_include, and each #define of a macro that this text includes.
// Those in comments and literals are passed over, and those under #if 0 are not.
std::vector<IncludeDirective> include_directives(std::string_view text);

}  // namespace grader
