// The draws, the space and the work of a build, against their laws.

#include <hashlab/testing/picture.hpp>
#include <numeric>

#include "checking/check.hpp"
#include "checks/fks/builds.hpp"
#include "statistics/laws.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::checks::BuildCost;
using hashlab::checks::text;

// The law of the sum of squares in a table that redraws until it is at most `limit`.
struct FirstLevelLaw {
  FirstLevelLaw(std::size_t n, std::size_t limit) : pmf(squared_sizes_pmf(n, limit)) {
    success = std::accumulate(pmf.begin(), pmf.end(), 0.0);
    for (double& chance : pmf) chance /= success;
  }

  std::vector<double> pmf;
  double success = 0;
};

// Every build is also judged exactly, so a few are enough to show the mean beside the law. n is not
// a square, so a function's range tells which level it was drawn for.
constexpr std::size_t sampled_builds = 60;
constexpr std::size_t sampled_keys = 30;

std::vector<BuildCost> sample_builds(Levels levels, std::size_t n) {
  std::vector<BuildCost> costs;
  costs.reserve(sampled_builds);
  for (std::size_t i = 0; i < sampled_builds; ++i) {
    costs.push_back(expect_sound_build(levels, n, 1, {.seed = sampler().next()}, i == 0 ? 2 : 0));
  }
  return costs;
}

double total_of(const std::vector<BuildCost>& costs, std::uint64_t BuildCost::*field) {
  double total = 0;
  for (const BuildCost& cost : costs) total += static_cast<double>(cost.*field);
  return total;
}

void expect_table_draws(const std::string& name, const std::vector<BuildCost>& costs) {
  std::map<std::size_t, std::uint64_t> tables_of_size;
  for (const BuildCost& cost : costs) {
    for (const std::size_t size : cost.bucket_sizes) tables_of_size[size] += size < 2 ? 0 : 1;
  }
  IndependentSum law;
  std::uint64_t tables = 0;
  for (const auto& [size, count] : tables_of_size) {
    law.add(Variable::geometric(collision_free(size, size * size)), count);
    tables += count;
  }
  expect_in_band(
      mean_statistic(name, total_of(costs, &BuildCost::table_draws), tables, law),
      "Does each try get a new function from the source?",
      "Do you draw functions that you never try, or redraw more than the one that failed?");
}

STATISTICAL_TEST(fks_table, perfect_draws, 1, "a perfect table takes under 2 draws on average") {
  expect_table_draws("functions drawn for a perfect table of 12 keys",
                     sample_builds(Levels::one, 12));
}

STATISTICAL_TEST(fks_table, two_level_linear_work, 1,
                 "the work of a build grows in proportion to n") {
  // Consecutive keys mod n have a bucket each, so nothing is redrawn and nothing is left to chance.
  const auto work_for_each_key = [](std::size_t n) {
    const BuildCost cost = expect_sound_build(Levels::two, n, 1, {.then = HashRule::modulo()}, 1);
    return static_cast<double>(cost.work) / static_cast<double>(n);
  };
  const double small = work_for_each_key(30);
  const double large = work_for_each_key(480);
  // A linear build gives 1 and a quadratic one tends to 16. The line is drawn at n^1.5.
  expect_in_band({.name = "work for each of 480 keys, as a multiple of that for each of 30",
                  .observed = large / small,
                  .expected = 1,
                  .low = 0,
                  .high = 4,
                  .trials = 2},
                 {}, "Do you go through all the keys, or all the buckets, once for each bucket?");
}

STATISTICAL_TEST(fks_table, two_level_space, 1, "the second level has about 2n cells on average") {
  const std::vector<BuildCost> costs = sample_builds(Levels::two, sampled_keys);
  const auto cells_under = [](std::size_t limit) {
    return IndependentSum(Variable::from_pmf(FirstLevelLaw(sampled_keys, limit).pmf),
                          sampled_builds);
  };
  expect_in_band(mean_statistic(text("cells in the second level, n = ", sampled_keys),
                                total_of(costs, &BuildCost::cells), sampled_builds,
                                cells_under(3 * sampled_keys - 1), cells_under(4 * sampled_keys)),
                 "Do you keep the first function that is good enough?",
                 "Is the limit on the sum of squares 4n?");
}

STATISTICAL_TEST(fks_table, two_level_draws, 1,
                 "each level, and each bucket, takes under 2 draws on average") {
  const std::vector<BuildCost> costs = sample_builds(Levels::two, sampled_keys);
  const auto draws_under = [](std::size_t limit) {
    return IndependentSum(Variable::geometric(FirstLevelLaw(sampled_keys, limit).success),
                          sampled_builds);
  };
  expect_in_band(mean_statistic(text("functions drawn for the first level, n = ", sampled_keys),
                                total_of(costs, &BuildCost::first_level_draws), sampled_builds,
                                draws_under(4 * sampled_keys), draws_under(3 * sampled_keys - 1)),
                 {}, "Is your limit on the sum of squares between 3n and 4n?");
  expect_table_draws("functions drawn for a bucket of two keys or more", costs);
}

}  // namespace
}  // namespace grader
