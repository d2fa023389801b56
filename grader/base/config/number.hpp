#pragma once

#include <optional>
#include <string_view>

namespace grader {

// A finite decimal number that fills the whole text, whatever the locale.
std::optional<double> parse_number(std::string_view text);

// The same, but nothing unless it is from `least` to `most`.
std::optional<double> parse_number_between(std::string_view text, double least, double most);
std::optional<unsigned> parse_whole_number_between(std::string_view text, unsigned least,
                                                   unsigned most);

// One or more of 0 to 9, and nothing else.
bool is_all_digits(std::string_view text);

}  // namespace grader
