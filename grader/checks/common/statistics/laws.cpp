#include "statistics/laws.hpp"

#include <algorithm>
#include <cmath>

namespace grader {
namespace {

double real(std::uint64_t number) { return static_cast<double>(number); }

}  // namespace

double carter_wegman_collision(std::uint64_t p, std::uint64_t m) {
  // The two residues are a uniform pair of distinct ones. Of the m classes, p mod m have q + 1.
  const double q = real(p / m);
  const double pairs = real(p % m) * (q + 1) * q + real(m - p % m) * q * (q - 1);
  return pairs / (real(p) * real(p - 1));
}

double all_equal_mod(std::uint64_t p, std::uint64_t m, unsigned count) {
  const double q = real(p / m);
  return real(p % m) * std::pow((q + 1) / real(p), count) +
         real(m - p % m) * std::pow(q / real(p), count);
}

double collision_free(std::uint64_t n, std::uint64_t m) {
  if (n > m) return 0;
  double chance = 1;
  for (std::uint64_t taken = 1; taken < n; ++taken) chance *= real(m - taken) / real(m);
  return chance;
}

std::vector<double> squared_sizes_pmf(std::size_t n, std::size_t most) {
  // weight[keys][sum] adds up 1 / (s1! s2! ...) over the sizes that the buckets so far can have.
  using Table = std::vector<std::vector<double>>;
  Table weight(n + 1, std::vector<double>(most + 1));
  weight[0][0] = 1;
  for (std::size_t bucket = 0; bucket < n; ++bucket) {
    Table next = weight;
    double share = 1;
    for (std::size_t size = 1; size <= n && size * size <= most; ++size) {
      share /= real(size);
      for (std::size_t keys = size; keys <= n; ++keys) {
        for (std::size_t sum = size * size; sum <= most; ++sum) {
          next[keys][sum] += share * weight[keys - size][sum - size * size];
        }
      }
    }
    weight = std::move(next);
  }
  // The multinomial law's factor, n! / n^n.
  for (double& chance : weight[n]) chance *= collision_free(n, n);
  return weight[n];
}

std::vector<double> occupancy_pmf(std::size_t balls, std::size_t bins) {
  std::vector<double> pmf(std::min(balls, bins) + 1);
  pmf[0] = 1;
  for (std::size_t ball = 1; ball <= balls; ++ball) {
    for (std::size_t s = std::min(ball, bins); s > 0; --s) {
      pmf[s] = (pmf[s] * real(s) + pmf[s - 1] * real(bins - s + 1)) / real(bins);
    }
    pmf[0] = 0;
  }
  return pmf;
}

double progression_rate(const std::vector<bool>& bits, std::size_t k,
                        const std::vector<std::uint64_t>& steps) {
  const std::size_t m = bits.size();
  std::uint64_t hits = 0;
  for (std::size_t f = 0; f < m; ++f) {
    if (!bits[f]) continue;
    for (const std::uint64_t step : steps) {
      std::size_t i = 1;
      while (i < k && bits[(f + i * step) % m]) ++i;
      hits += i == k ? 1 : 0;
    }
  }
  return real(hits) / (real(m) * real(steps.size()));
}

}  // namespace grader
