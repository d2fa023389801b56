#pragma once

#include <optional>
#include <string_view>

namespace grader {

// A finite decimal number that fills the whole text, whatever the locale.
std::optional<double> parse_number(std::string_view text);

}  // namespace grader
