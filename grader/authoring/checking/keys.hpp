#pragma once

// Lists of keys. Numbers are small where they can be, for the sake of reproductions.

#include <cstdint>
#include <vector>

namespace grader {

// first, first + 1, ...
std::vector<std::uint64_t> numbers_from(std::uint64_t first, std::size_t count);

// Distinct and above 0, in random order.
std::vector<std::uint64_t> small_keys(std::size_t count);

// Indices past the end count as the end.
std::vector<std::uint64_t> slice(const std::vector<std::uint64_t>& keys, std::size_t from,
                                 std::size_t to);

}  // namespace grader
