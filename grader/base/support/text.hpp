#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

// Untrusted bytes as valid UTF-8 with no control characters but newline and tab, and none that
// reorder text. Past `limit` bytes it is cut, and ends in " [...]".
std::string printable(std::string_view bytes, std::size_t limit = std::string::npos);

bool is_utf8(std::string_view bytes);

// Without the separators, and without an empty piece after the last one.
std::vector<std::string> split_at(char separator, std::string_view text);
std::vector<std::string> split_lines(std::string_view text);

std::string trim(std::string_view text);

// Of ASCII letters only.
std::string lower_case(std::string_view text);

// A symbol or a type as C++ writes it. The demangler is not made for hostile input, so a name from
// a student's code is demangled in its own process.
std::string demangled(const char* name);

// The candidate that takes the fewest edits to reach from `word`; empty if there are none.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace grader
