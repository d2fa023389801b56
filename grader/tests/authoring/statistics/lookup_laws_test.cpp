#include "statistics/lookup_laws.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "statistics/chernoff.hpp"
#include "statistics/table_laws.hpp"

namespace grader {
namespace {

// The costs of every lookup, under each of the m^n functions.
struct EveryTable {
  static constexpr std::size_t n = 4;
  static constexpr std::size_t m = 6;
  static constexpr std::size_t functions = m * m * m * m;
  using Pmf = std::vector<double>;

  EveryTable() {
    for (std::size_t code = 0; code < functions; ++code) {
      std::vector<std::size_t> homes;
      for (std::size_t rest = code; homes.size() < n; rest /= m) homes.push_back(rest % m);
      add(homes);
    }
  }

  void add(const std::vector<std::size_t>& homes) {
    std::vector<std::size_t> lengths(m);
    std::vector<bool> taken(m);
    const auto probes_from = [&](std::size_t home) {
      std::size_t probes = 1;
      while (taken[(home + probes - 1) % m]) ++probes;
      return probes;
    };
    for (const std::size_t home : homes) {
      chain_hit[++lengths[home]] += 1.0 / (functions * n);
      const std::size_t probes = probes_from(home);
      linear_hit[probes] += 1.0 / (functions * n);
      taken[(home + probes - 1) % m] = true;
    }
    // Robin Hood serves the keys as a queue, which the first lap round the table settles.
    std::size_t waiting = 0;
    for (std::size_t cell = 0; cell < 2 * m; ++cell) {
      waiting = waiting - std::min<std::size_t>(waiting, 1) + lengths[cell % m];
      if (cell < m) continue;
      robin_hood_miss[waiting + 1] += 1.0 / (functions * m);
      chain_miss[lengths[cell % m]] += 1.0 / (functions * m);
      linear_miss[probes_from(cell)] += 1.0 / (functions * m);
    }
  }

  Pmf chain_hit = Pmf(n + 1), chain_miss = Pmf(n + 1), linear_hit = Pmf(n + 1);
  Pmf linear_miss = Pmf(n + 2), robin_hood_miss = Pmf(n + 2);
};

void expect_same_pmf(const std::vector<double>& law, const std::vector<double>& counted) {
  ASSERT_EQ(law.size(), counted.size());
  for (std::size_t k = 0; k < law.size(); ++k) EXPECT_NEAR(law[k], counted[k], 1e-12) << k;
}

TEST(LookupLaws, MatchACountOverAllFunctions) {
  const EveryTable all;
  expect_same_pmf(chaining_hit_pmf(4, 6), all.chain_hit);
  expect_same_pmf(chaining_miss_pmf(4, 6), all.chain_miss);
  expect_same_pmf(linear_probing_hit_pmf(4, 6), all.linear_hit);
  expect_same_pmf(linear_probing_miss_pmf(4, 6), all.linear_miss);
  expect_same_pmf(robin_hood_miss_pmf(4, 6), all.robin_hood_miss);
}

TEST(LookupLaws, HaveTheTextbookMeans) {
  const auto mean = [](const std::vector<double>& pmf) { return Variable::from_pmf(pmf).mean; };
  EXPECT_NEAR(mean(chaining_hit_pmf(12, 6)), chaining_cost(12, 6).hit, 1e-9);
  const LookupCost linear = linear_probing_cost(15, 20);
  EXPECT_NEAR(mean(linear_probing_hit_pmf(15, 20)), linear.hit, 1e-9);
  EXPECT_NEAR(mean(linear_probing_miss_pmf(15, 20)), linear.miss, 1e-9);
  EXPECT_NEAR(mean(robin_hood_miss_pmf(15, 20)), 1 + 0.75 * linear.hit, 1e-9);
}

}  // namespace
}  // namespace grader
