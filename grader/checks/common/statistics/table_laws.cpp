#include "statistics/table_laws.hpp"

#include <cmath>

namespace grader {
namespace {

double ratio(std::uint64_t a, std::uint64_t b) {
  return static_cast<double>(a) / static_cast<double>(b);
}

// Q_r(m, n), for r = 0 or 1: the sum over k of C(r + k, k) n (n - 1) ... (n - k + 1) / m^k.
double knuth_q(unsigned r, std::uint64_t m, std::uint64_t n) {
  double sum = 0;
  double falling = 1;
  for (std::uint64_t k = 0; k <= n; ++k) {
    sum += static_cast<double>(r * k + 1) * falling;
    falling *= ratio(n - k, m);
  }
  return sum;
}

}  // namespace

LookupCost chaining_cost(std::uint64_t n, std::uint64_t m) {
  return {1 + ratio(n - 1, 2 * m), ratio(n, m)};
}

LookupCost linear_probing_cost(std::uint64_t n, std::uint64_t m) {
  return {(1 + knuth_q(0, m, n - 1)) / 2, (1 + knuth_q(1, m, n)) / 2};
}

LookupCost quadratic_probing_cost(std::uint64_t n, std::uint64_t m) {
  const double load = ratio(n, m);
  return {1 - std::log1p(-load) - load / 2, 1 / (1 - load) - load - std::log1p(-load)};
}

LookupCost uniform_hashing_cost(std::uint64_t n, std::uint64_t m) {
  const auto miss = [m](std::uint64_t keys) { return ratio(m + 1, m + 1 - keys); };
  // Finding a key costs what the miss before its insertion did.
  double hits = 0;
  for (std::uint64_t keys = 0; keys < n; ++keys) hits += miss(keys);
  return {hits / static_cast<double>(n), miss(n)};
}

}  // namespace grader
