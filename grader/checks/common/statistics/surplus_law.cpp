#include "statistics/surplus_law.hpp"

#include <algorithm>
#include <cmath>

namespace grader {
namespace {

// The logarithm of n (n - 1) ... (n - k + 1).
double log_of_falling_power(double n, double k) {
  return std::lgamma(n + 1) - std::lgamma(n - k + 1);
}

// The expected number of components that are trees with a cells in one table and b in the other,
// both above 0.
double expected_tree_components(double m, double n, double a, double b) {
  const double keys = a + b - 1;
  if (keys > n) return 0;
  const double cell_choices = log_of_falling_power(m, a) - std::lgamma(a + 1) +
                              log_of_falling_power(m, b) - std::lgamma(b + 1);
  const double spanning_trees = (b - 1) * std::log(a) + (a - 1) * std::log(b);
  const double keys_on_the_tree = log_of_falling_power(n, keys) - 2 * keys * std::log(m);
  const double others_elsewhere = std::pow((m - a) * (m - b) / (m * m), n - keys);
  return std::exp(cell_choices + spanning_trees + keys_on_the_tree) * others_elsewhere;
}

}  // namespace

Variable surplus_law(std::size_t m, std::size_t n) {
  const auto cells = static_cast<double>(m);
  const auto keys = static_cast<double>(n);
  double trees = 2 * cells * std::pow(1 - 1 / cells, keys);
  for (std::size_t a = 1; a <= m; ++a) {
    for (std::size_t b = 1; b <= m; ++b) {
      trees +=
          expected_tree_components(cells, keys, static_cast<double>(a), static_cast<double>(b));
    }
  }
  // A tree leaves one cell free, and any other component none.
  const double mean = std::max(0.0, keys - (2 * cells - trees));
  // McDiarmid's bound: new nests for one key change the surplus by at most 1.
  return {mean, 0, keys, [=](double t) { return t * mean + keys * t * t / 8; }};
}

}  // namespace grader
