#pragma once

// What a lookup costs on average with n keys in m cells, under fully random functions.

#include <cstdint>

namespace grader {

struct LookupCost {
  double hit = 0;
  double miss = 0;
};

// In comparisons. Exact.
LookupCost chaining_cost(std::uint64_t n, std::uint64_t m);

// In probes. Exact, by Knuth's finite sums (The Art of Computer Programming, section 6.4).
LookupCost linear_probing_cost(std::uint64_t n, std::uint64_t m);

// Knuth's model of secondary clustering, which is within 3% up to half load.
LookupCost quadratic_probing_cost(std::uint64_t n, std::uint64_t m);

// Exact for uniform hashing, which double hashing approaches.
LookupCost uniform_hashing_cost(std::uint64_t n, std::uint64_t m);

}  // namespace grader
