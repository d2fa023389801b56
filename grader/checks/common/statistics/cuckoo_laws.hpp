#pragma once

// Cuckoo hashing under fully random functions, at finite sizes. docs/statistics.md derives each.

#include <cstdint>
#include <vector>

namespace grader {

// The chance that n keys have no placement in two tables of m cells and a stash of 0 or 1. Exact,
// to about 1e-10. It needs 1 <= n <= m, and throws std::domain_error for a larger stash.
double cuckoo_failure(std::uint64_t n, std::uint64_t m, unsigned stash = 0);

// Entry k is the chance of k moves, in a distribution that is at least that of an insertion
// into two tables of m cells with n keys, whichever nest it takes. Moves are counted up to `cap`.
std::vector<double> cuckoo_moves_ceiling(std::uint64_t n, std::uint64_t m, std::uint64_t cap);

// At least the chance that one of n insertions into one table of m cells evicts some key twice.
double second_eviction_ceiling(std::uint64_t n, std::uint64_t m);

}  // namespace grader
