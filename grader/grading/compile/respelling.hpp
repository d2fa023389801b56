#pragma once

// On macOS and Windows, std::uint64_t is unsigned long long, so code from there may mix the two
// names freely. Here it is unsigned long. Both have 64 bits here, so writing `long` for each
// `long long` changes no value, and makes the names agree again.

#include <string>
#include <string_view>
#include <vector>

#include "compile/symbols.hpp"

namespace grader {

// Also turns 1ULL into 1UL. Every token keeps its line and column.
std::string without_long_long(std::string_view source);

// Whether `object` lacks a function that `caller` needs, but has one that differs from it only by
// `long long` for `long`. Such a file compiles, since the two count as overloads.
bool defines_long_long_twin(const std::vector<Symbol>& object, const std::vector<Symbol>& caller);

}  // namespace grader
