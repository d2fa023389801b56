#include "statistics/lookup_laws.hpp"

#include <algorithm>
#include <cmath>

namespace grader {
namespace {

// Of the number of keys in one cell.
std::vector<double> cell_load_pmf(std::size_t n, std::size_t m) {
  const double chance = 1 / static_cast<double>(m);
  std::vector<double> pmf(n + 1);
  pmf[0] = 1;
  for (std::size_t key = 1; key <= n; ++key) {
    for (std::size_t k = key; k > 0; --k) pmf[k] += chance * (pmf[k - 1] - pmf[k]);
    pmf[0] *= 1 - chance;
  }
  return pmf;
}

double log_factorial_of(std::size_t n) { return std::lgamma(static_cast<double>(n) + 1); }

// The logarithm of Knuth's f(m, n) / n!: the ways to hash n keys that leave a given cell empty.
double log_ways_to_leave_empty(std::size_t m, std::size_t n) {
  const auto keys = static_cast<double>(n);
  const auto cells = static_cast<double>(m);
  return std::log1p(-keys / cells) + keys * std::log(cells) - log_factorial_of(n);
}

// The chance that, for every j, the j cells up to a given one are home to under `most` + j keys.
double queue_within(std::size_t most, std::size_t n, std::size_t m) {
  std::vector<double> weights(n + 1);
  weights[0] = 1;
  for (std::size_t j = 1; j <= m; ++j) {
    std::vector<double> next(n + 1);
    for (std::size_t before = 0; before <= n; ++before) {
      double weight = weights[before];
      for (std::size_t after = before; after <= std::min(n, most + j - 1); ++after) {
        next[after] += weight;
        weight *= static_cast<double>(n - after) / static_cast<double>(m * (after - before + 1));
      }
    }
    weights = next;
  }
  return weights[n];
}

}  // namespace

std::vector<double> chaining_hit_pmf(std::size_t n, std::size_t m) {
  const std::vector<double> others = cell_load_pmf(n - 1, m);
  std::vector<double> pmf(n + 1);
  for (std::size_t length = 1; length <= n; ++length) {
    for (std::size_t place = 1; place <= length; ++place) {
      pmf[place] += others[length - 1] / static_cast<double>(length);
    }
  }
  return pmf;
}

std::vector<double> chaining_miss_pmf(std::size_t n, std::size_t m) { return cell_load_pmf(n, m); }

// Finding a key costs what the miss before its insertion did.
std::vector<double> linear_probing_hit_pmf(std::size_t n, std::size_t m) {
  std::vector<double> pmf(n + 1);
  for (std::size_t earlier = 0; earlier < n; ++earlier) {
    const std::vector<double> miss = linear_probing_miss_pmf(earlier, m);
    for (std::size_t k = 0; k < miss.size(); ++k) pmf[k] += miss[k] / static_cast<double>(n);
  }
  return pmf;
}

// A run of `length` keys between two empty cells has one home for each cost up to length + 1.
std::vector<double> linear_probing_miss_pmf(std::size_t n, std::size_t m) {
  const double log_share =
      log_factorial_of(n) - static_cast<double>(n) * std::log(static_cast<double>(m));
  std::vector<double> pmf(n + 2);
  for (std::size_t length = 0; length <= n; ++length) {
    const double run = std::exp(log_share + log_ways_to_leave_empty(length + 1, length) +
                                log_ways_to_leave_empty(m - length - 1, n - length));
    for (std::size_t probes = 1; probes <= length + 1; ++probes) pmf[probes] += run;
  }
  return pmf;
}

// A miss passes the keys that queue at its home, from there or from before, and reads one more
// cell.
std::vector<double> robin_hood_miss_pmf(std::size_t n, std::size_t m) {
  std::vector<double> pmf(n + 2);
  double shorter = 0;
  for (std::size_t passed = 0; passed <= n; ++passed) {
    const double within = queue_within(passed, n, m);
    pmf[passed + 1] = std::max(within - shorter, 0.0);
    shorter = within;
  }
  return pmf;
}

}  // namespace grader
