#include "statistics/cuckoo_laws.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <stdexcept>

namespace grader {
namespace {

using Complex = std::complex<double>;

// u and v stand for the trees that hang from a cell of either table. A component with two cycles
// shrinks to a figure eight, a theta or a dumbbell, and each of their edges stands for a path.
Complex two_cycles(Complex u, Complex v) {
  const Complex uv = u * v;
  const Complex path = 1.0 / (1.0 - uv);
  const Complex ends_in_one_table = uv * uv * (u + v);
  const Complex figure_eight = uv * (u + v) / 8.0;
  const Complex theta = (ends_in_one_table + 2.0 * uv) * path / 12.0;
  const Complex dumbbell = (ends_in_one_table + 2.0 * uv * uv) * path / 8.0;
  return (figure_eight + theta + dumbbell) * path * path;
}

// Enough that the coefficients which the trapezoid rule confuses with ours are negligible, both
// those of the bell round m and those that the singularity at uv = 1 adds.
int points_needed(double m, double radius) {
  return 16 + static_cast<int>(std::max(7 * std::sqrt(m), -16 / std::log(radius)));
}

}  // namespace

// A coefficient of the generating function, as an integral over |u| = |v| = radius. At n / m the
// integrand has its saddle point, so the terms that matter do not cancel.
double cuckoo_failure(std::uint64_t n, std::uint64_t m, unsigned stash) {
  if (stash > 1 || n == 0 || n > m) throw std::domain_error("no law is known for this table");
  const auto keys = static_cast<double>(n);
  const auto cells = static_cast<double>(m);
  const double trees = 2 * cells - keys;
  const double radius = std::min(keys / cells, 1 - 1 / std::cbrt(8 * cells));
  const double log_scale = 2 * std::lgamma(cells + 1) + std::lgamma(keys + 1) -
                           std::lgamma(trees + 1) - 2 * keys * std::log(cells) -
                           2 * cells * std::log(radius);
  const int points = points_needed(cells, radius);
  const double step = 2 * std::numbers::pi / points;

  double placed = 0;
  for (int i = 0; i < points; ++i) {
    const Complex u = std::polar(radius, i * step);
    // The integrand is symmetric in u and v.
    for (int j = 0; j <= i; ++j) {
      const Complex v = std::polar(radius, j * step);
      const Complex tree = u + v - u * v;
      const double log_size =
          log_scale + trees * std::log(std::norm(tree)) / 2 + cells * (u + v).real();
      if (log_size < -40) continue;
      const double angle = trees * std::arg(tree) + cells * ((u + v).imag() - (i + j) * step);
      Complex term = std::polar(std::exp(log_size), angle) * std::sqrt(1.0 - u * v);
      if (stash == 1) term *= 1.0 + tree / (trees + 1) * two_cycles(u, v);
      placed += (i == j ? 1 : 2) * term.real();
    }
  }
  return std::clamp(1 - placed / (points * points), 0.0, 1.0);
}

// To evict k keys from one nest, the walk needs a path of k keys, or a shorter one that turns back
// into itself. The expected number of those bounds the chance that there is one.
std::vector<double> cuckoo_moves_ceiling(std::uint64_t n, std::uint64_t m, std::uint64_t cap) {
  const auto cells = static_cast<double>(m);
  std::vector<double> pmf{0};
  double reaches = 1;
  double paths = 1;
  double turning_back = 0;
  for (std::uint64_t k = 1; k < cap; ++k) {
    paths *= static_cast<double>(n - std::min(n, k - 1)) / cells;
    // The two nests are taken with chances that add up to n / m.
    const double goes_on = std::min(reaches, k == 1 ? paths : 2 * (paths + turning_back));
    pmf.push_back(reaches - goes_on);
    reaches = goes_on;
    turning_back += paths * std::floor(static_cast<double>(k) / 2) / cells;
  }
  pmf.push_back(reaches);
  return pmf;
}

// It takes a new key with one nest that leads to a cycle, and another that is not free.
double second_eviction_ceiling(std::uint64_t n, std::uint64_t m) {
  const auto cells = static_cast<double>(m);
  double chance = 0;
  for (std::uint64_t stored = 1; stored < n; ++stored) {
    double paths = 1 / cells;
    double leads_to_cycle = 0;
    for (std::uint64_t k = 1; k <= stored; ++k) {
      paths *= 2 * static_cast<double>((stored - k + 1) * (m - k + 1)) / (cells * cells);
      // The last key turns back to one of k cells, and a cycle can be walked in two directions.
      leads_to_cycle += paths * static_cast<double>(k) / 2;
    }
    chance += 2 * leads_to_cycle * static_cast<double>(stored) / cells;
  }
  return std::min(chance, 1.0);
}

}  // namespace grader
