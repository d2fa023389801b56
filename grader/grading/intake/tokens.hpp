#pragma once

#include <string_view>

namespace grader {

// What a text of C++ starts with: a comment, a literal, a word, or else one byte. A line comment,
// and a literal that is left open, take the line's end with them. `previous` shows a raw string.
std::string_view token_at(std::string_view text, std::string_view previous);

// Whether a string that follows this token is raw, as after R or u8R.
bool is_raw_prefix(std::string_view token);

}  // namespace grader
