#pragma once

// The exact distribution of what one lookup costs, with n keys in m cells under a fully random
// function. Entry k of each is the chance of a cost of k. table_laws.hpp has their means.

#include <cstddef>
#include <vector>

namespace grader {

// In comparisons, for a stored key that is picked at random. The order of a list does not matter.
std::vector<double> chaining_hit_pmf(std::size_t n, std::size_t m);
std::vector<double> chaining_miss_pmf(std::size_t n, std::size_t m);

// In probes, for n < m - 1 (Knuth, The Art of Computer Programming, section 6.4). The hit is for a
// random key of a table in which every key has stayed where it was put.
std::vector<double> linear_probing_hit_pmf(std::size_t n, std::size_t m);
std::vector<double> linear_probing_miss_pmf(std::size_t n, std::size_t m);

// In probes, for n < m.
std::vector<double> robin_hood_miss_pmf(std::size_t n, std::size_t m);

}  // namespace grader
