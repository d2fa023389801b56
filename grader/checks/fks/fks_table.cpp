#include <hashlab/testing/picture.hpp>
#include <numeric>

#include "checking/check.hpp"
#include "checking/keys.hpp"
#include "checks/fks/builds.hpp"
#include "statistics/laws.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::HashScript;
using hashlab::checks::BuildCost;
using hashlab::checks::text;

constexpr Key largest_key = ~Key{0};

HashScript ideal_after(std::vector<HashRule> first = {}) {
  return {.seed = sampler().below(1000000), .first = std::move(first)};
}

// A function that fills its first values with these numbers of keys.
HashRule splitting(const std::vector<Key>& keys, const std::vector<std::size_t>& sizes) {
  HashRule rule;
  for (std::size_t bucket = 0; bucket < sizes.size(); ++bucket) {
    for (std::size_t i = 0; i < sizes[bucket]; ++i)
      rule.pins.emplace_back(keys.at(rule.pins.size()), bucket);
  }
  return rule;
}

void expect_random_sets(Levels levels) {
  for (const std::size_t n : {2U, 3U, 4U, 5U, 9U, 16U, 35U}) {
    expect_sound_table(levels, entries_for(small_keys(n)), ideal_after());
  }
}

void expect_absent_keys(Levels levels) {
  for (const std::size_t n : {1, 2, 3, 12}) {
    const std::vector<Key> keys = small_keys(n + 24);
    expect_sound_table(levels, entries_for(slice(keys, 0, n)), ideal_after(),
                       slice(keys, n, keys.size()));
  }
  // Keys that agree in their low or their high half land on the one cell there is.
  expect_sound_table(levels, {{5, 50}}, ideal_after(), {5 + (Key{1} << 32), 5 + (Key{1} << 63), 6});
}

void expect_extreme_keys(Levels levels) {
  // In either order, the extreme key collides at the first try, and sits at the next.
  for (const Key extreme : {Key{0}, largest_key}) {
    for (const std::vector<Entry>& entries : {std::vector<Entry>{{extreme, extreme}, {7, 1}},
                                              std::vector<Entry>{{7, extreme}, {extreme, 1}}}) {
      expect_sound_table(levels, entries, ideal_after(std::vector(3, HashRule::constant(1))));
    }
  }
  expect_sound_table(levels,
                     entries_for({0, Key{1} << 32, Key{1} << 63, largest_key, largest_key >> 32}),
                     ideal_after());
  // Both land on an empty cell: in the table of 4 cells, and in the table of bucket 1.
  const HashRule rule = HashRule::modulo().except({{0, 3}, {largest_key, 3}, {3, 5}, {5, 4}});
  const HashRule first = levels == Levels::one ? rule : HashRule::constant(1);
  expect_sound_table(levels, {{3, 30}, {5, 50}}, ideal_after({first, rule, rule}),
                     {0, largest_key});
}

void expect_tiny_sets(Levels levels) {
  expect_sound_table(levels, {}, ideal_after(), {0, 1, largest_key});
  expect_sound_table(levels, entries_for(small_keys(1)), ideal_after());
}

void expect_duplicates_refused(Levels levels) {
  expect_refusal(levels, {{4, 1}, {4, 2}}, ideal_after());
  expect_refusal(levels, {{0, 0}, {9, 1}, {0, 0}}, ideal_after());
  // So many that no first level is ever good enough.
  expect_refusal(levels, std::vector<Entry>(9, {largest_key, 3}), ideal_after());
  std::vector<Entry> entries = entries_for(small_keys(12));
  entries.push_back({entries.front().key, 0});
  expect_refusal(levels, entries, ideal_after());
  expect_sound_table(levels, {{1, 7}, {2, 7}, {1 + (Key{1} << 32), 7}}, ideal_after());
}

// The law of the sum of squares in a table that redraws until it is at most `limit`.
struct FirstLevelLaw {
  FirstLevelLaw(std::size_t n, std::size_t limit) : pmf(squared_sizes_pmf(n, limit)) {
    success = std::accumulate(pmf.begin(), pmf.end(), 0.0);
    for (double& chance : pmf) chance /= success;
  }

  std::vector<double> pmf;
  double success = 0;
};

// Every build is also judged exactly, so these few serve to set the law beside the mean. n is no
// square, so a function's range tells which level it was drawn for.
constexpr std::size_t sampled_builds = 60;
constexpr std::size_t sampled_keys = 30;

std::vector<BuildCost> sample_builds(Levels levels, std::size_t n) {
  std::vector<BuildCost> costs;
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

HIDDEN_TEST(fks_table, perfect_layout, 3,
            "a perfect table has n^2 cells, with each key where its function says") {
  expect_random_sets(Levels::one);
  expect_sound_build(Levels::one, 150, sampler().between(1, 1000), ideal_after(), 10);
}

HIDDEN_TEST(fks_table, perfect_absent_keys, 2,
            "a perfect table rules out an absent key with one probe") {
  expect_absent_keys(Levels::one);
}

HIDDEN_TEST(fks_table, perfect_extreme_keys, 2,
            "in a perfect table, 0 and the largest key are keys like any other") {
  expect_extreme_keys(Levels::one);
}

HIDDEN_TEST(fks_table, perfect_redraws, 3,
            "a perfect table redraws for as long as it takes, and keeps the first good function") {
  const std::vector<Key> keys = small_keys(5);
  // Only the first two keys collide, then only the last two, then only the first and the last.
  const std::vector<HashRule> near_misses{
      splitting(keys, {2, 1, 1, 1}), splitting(keys, {1, 1, 1, 2}),
      splitting({keys[0], keys[4], keys[1], keys[2], keys[3]}, {2, 1, 1, 1})};
  for (const HashRule& rule : near_misses)
    expect_sound_table(Levels::one, entries_for(keys), ideal_after({rule}));
  for (const std::size_t bad : {2U, 20U, 1100U}) {
    expect_sound_table(Levels::one, entries_for(keys),
                       ideal_after(std::vector(bad, HashRule::constant(3))));
  }
}

HIDDEN_TEST(fks_table, perfect_tiny_sets, 1, "a perfect table can hold no key, or one") {
  expect_tiny_sets(Levels::one);
}

HIDDEN_TEST(fks_table, perfect_duplicates, 1,
            "a perfect table refuses a repeated key, and accepts a repeated value") {
  expect_duplicates_refused(Levels::one);
}

HIDDEN_TEST(fks_table, perfect_lifetime, 1, "perfect tables share nothing, and nothing leaks") {
  expect_tables_stand_alone(Levels::one);
}

STATISTICAL_TEST(fks_table, perfect_draws, 2, "a perfect table takes under 2 draws on average") {
  expect_table_draws("functions drawn for a perfect table of 12 keys",
                     sample_builds(Levels::one, 12));
}

HIDDEN_TEST(fks_table, two_level_layout, 4,
            "a bucket of s keys has a collision-free table of s^2 cells") {
  expect_random_sets(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_absent_keys, 3,
            "a two-level table rules out an absent key with one bucket and one cell") {
  expect_absent_keys(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_extreme_keys, 2,
            "in a two-level table, 0 and the largest key are keys like any other") {
  expect_extreme_keys(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_crowded_buckets, 3,
            "the first level is redrawn while the squares sum to more than 4n") {
  // 25 is above 4 * 5, and 45 is just above 4 * 11.
  const std::vector<Key> keys = small_keys(11);
  for (const std::size_t bad : {1U, 2U, 20U, 1100U}) {
    expect_sound_table(Levels::two, entries_for(small_keys(5)),
                       ideal_after(std::vector(bad, HashRule::constant(4))));
  }
  expect_sound_table(Levels::two, entries_for(keys), ideal_after({splitting(keys, {6, 2, 2, 1})}));
  expect_sound_table(Levels::two, entries_for(keys),
                     ideal_after({splitting(keys, {1, 2, 2, 0, 0, 0, 0, 0, 0, 0, 6})}));
}

HIDDEN_TEST(fks_table, two_level_good_function_kept, 2,
            "a first level whose squares sum to less than 3n is kept") {
  // 31 is the largest sum that 11 keys can have below 33.
  const std::vector<Key> keys = small_keys(11);
  const HashRule good = splitting(keys, {5, 1, 1, 1, 1, 1, 1});
  expect_sound_table(Levels::two, entries_for(keys), ideal_after({good}));
  expect_sound_table(Levels::two, entries_for(keys), ideal_after({HashRule::constant(0), good}));
}

HIDDEN_TEST(fks_table, two_level_bucket_redraws, 3,
            "a bucket redraws its own function, and no other, for as long as it takes") {
  // Two keys may share a bucket, so the first of these functions is good at the first level.
  for (const std::size_t bad : {4U, 20U, 1100U}) {
    expect_sound_table(Levels::two, entries_for(small_keys(2)),
                       ideal_after(std::vector(bad, HashRule::constant(1))));
  }
  const std::vector<Key> keys = small_keys(7);
  std::vector<HashRule> rules(6, HashRule::constant(0));
  rules.front() = splitting(keys, {2, 3, 2});
  expect_sound_table(Levels::two, entries_for(keys), ideal_after(rules));
}

HIDDEN_TEST(fks_table, two_level_tiny_sets, 2, "a two-level table can hold no key, or one") {
  expect_tiny_sets(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_duplicates, 2,
            "a two-level table refuses a repeated key, and accepts a repeated value") {
  expect_duplicates_refused(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_large_sets, 2, "a two-level table holds thousands of keys") {
  for (const std::size_t n : {60U, 1500U, 5000U}) {
    expect_sound_build(Levels::two, n, sampler().next() | 1, ideal_after(), 10);
  }
}

HIDDEN_TEST(fks_table, two_level_lifetime, 1, "two-level tables share nothing, and nothing leaks") {
  expect_tables_stand_alone(Levels::two);
}

STATISTICAL_TEST(fks_table, two_level_linear_work, 2,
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

STATISTICAL_TEST(fks_table, two_level_space, 3, "the second level has about 2n cells on average") {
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

STATISTICAL_TEST(fks_table, two_level_draws, 3,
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
