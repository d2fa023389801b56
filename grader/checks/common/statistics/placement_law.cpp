#include "statistics/placement_law.hpp"

#include <cmath>
#include <vector>

namespace grader {

// The keys are the edges of a random multigraph, and fit if it has m - n trees and otherwise only
// components with one cycle. So the chance is 2^n n! m! / (m^(2n) (m - n)!) times the coefficient
// of z^m in U^(m - n) V. U has the coefficients k^(k-2) / k! of the unrooted trees. V, for all the
// other components together, is (1 - T)^(-1/2), where T is for rooted trees.
double placement_chance(std::size_t n, std::size_t m) {
  const auto factorial = [](std::size_t k) { return std::tgamma(static_cast<double>(k) + 1); };
  const auto trees = [&](std::size_t k, double less) {
    const auto size = static_cast<double>(k);
    return std::pow(size, size - less) / factorial(k);
  };
  // V^2 = 1 / (1 - T) has the coefficients k^k / k!.
  std::vector<double> series(m + 1, 1);
  for (std::size_t k = 1; k <= m; ++k) {
    double rest = trees(k, 0);
    for (std::size_t i = 1; i < k; ++i) rest -= series[i] * series[k - i];
    series[k] = rest / 2;
  }
  for (std::size_t tree = n; tree < m; ++tree) {
    std::vector<double> product(m + 1);
    for (std::size_t k = 1; k <= m; ++k) {
      for (std::size_t i = 1; i <= k; ++i) product[k] += trees(i, 2) * series[k - i];
    }
    series = product;
  }
  double chance = series[m];
  for (std::size_t i = 0; i < n; ++i) {
    chance *= 2 * static_cast<double>((i + 1) * (m - i)) / static_cast<double>(m * m);
  }
  return chance;
}

}  // namespace grader
