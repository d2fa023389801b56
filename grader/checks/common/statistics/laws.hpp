#pragma once

// Exact laws at finite sizes. docs/statistics.md derives each.

#include <cstdint>
#include <vector>

namespace grader {

// The chance that two distinct keys collide under Carter and Wegman's family.
double carter_wegman_collision(std::uint64_t p, std::uint64_t m);

// The chance that `count` independent, uniform residues mod p are all equal mod m.
double all_equal_mod(std::uint64_t p, std::uint64_t m, unsigned count);

// The chance that a fully random function with m values has no collision on n keys.
double collision_free(std::uint64_t n, std::uint64_t m);

// Entry s is the chance that the squared sizes of n buckets, with n keys thrown into them at
// random, sum to s. The list stops at `most`.
std::vector<double> squared_sizes_pmf(std::size_t n, std::size_t most);

// Entry s is the chance that `balls` thrown at random into `bins` leave s bins occupied.
std::vector<double> occupancy_pmf(std::size_t balls, std::size_t bins);

// Of the m * steps.size() progressions (f + i * step) mod m, for i < k and m = bits.size(), the
// share that meets only set bits.
double progression_rate(const std::vector<bool>& bits, std::size_t k,
                        const std::vector<std::uint64_t>& steps);

}  // namespace grader
