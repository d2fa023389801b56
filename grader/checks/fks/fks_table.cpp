// Hand-picked builds. Those that enforce rules weigh under 30% with the statistics, the cost and
// the public tests, and the others judge only answers.

#include "checking/check.hpp"
#include "checking/keys.hpp"
#include "checks/fks/static_identity.hpp"
#include "checks/fks/static_scenarios.hpp"

namespace grader {
namespace {

using hashlab::HashRule;

constexpr Key largest_key = ~Key{0};

// A function that fills its first values with these numbers of keys.
HashRule splitting(const std::vector<Key>& keys, const std::vector<std::size_t>& sizes) {
  HashRule rule;
  for (std::size_t bucket = 0; bucket < sizes.size(); ++bucket) {
    for (std::size_t i = 0; i < sizes[bucket]; ++i)
      rule.pins.emplace_back(keys.at(rule.pins.size()), bucket);
  }
  return rule;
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

void expect_random_sets(Levels levels) {
  for (const std::size_t n : {2U, 3U, 4U, 5U, 9U, 16U, 35U}) {
    expect_sound_table(levels, entries_for(small_keys(n)), ideal_after(), {0, 1001, 1002});
  }
  expect_tiny_sets(levels);
  expect_extreme_keys(levels);
  for (int i = 0; i < 3; ++i) expect_generated_tables(levels, false);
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

HIDDEN_TEST(fks_table, perfect_layout, 2,
            "a perfect table has n^2 cells, with each key where its function says") {
  expect_random_sets(Levels::one);
  expect_sound_build(Levels::one, 300, sampler().between(1, 1000), ideal_after(), 10);
}

HIDDEN_TEST(fks_table, perfect_absent_keys, 6, "a perfect table rules out an absent key") {
  judge_static_answers(Levels::one, expect_absent_keys);
}

HIDDEN_TEST(fks_table, perfect_extreme_keys, 5,
            "in a perfect table, 0 and the largest key are keys like any other") {
  judge_static_answers(Levels::one, expect_extreme_keys);
}

HIDDEN_TEST(fks_table, perfect_redraws, 2,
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

HIDDEN_TEST(fks_table, perfect_tiny_sets, 3, "a perfect table can hold no key, or one") {
  judge_static_answers(Levels::one, expect_tiny_sets);
}

HIDDEN_TEST(fks_table, perfect_duplicates, 3,
            "a perfect table refuses a repeated key, and accepts a repeated value") {
  judge_static_answers(Levels::one, expect_duplicates_refused);
}

HIDDEN_TEST(fks_table, perfect_lifetime, 1, "perfect tables share nothing, and nothing leaks") {
  expect_tables_stand_alone(Levels::one);
}

HIDDEN_TEST(fks_table, two_level_layout, 2,
            "a bucket of s keys has a collision-free table of s^2 cells") {
  expect_random_sets(Levels::two);
}

HIDDEN_TEST(fks_table, two_level_absent_keys, 10, "a two-level table rules out an absent key") {
  judge_static_answers(Levels::two, expect_absent_keys);
}

HIDDEN_TEST(fks_table, two_level_extreme_keys, 8,
            "in a two-level table, 0 and the largest key are keys like any other") {
  judge_static_answers(Levels::two, expect_extreme_keys);
}

HIDDEN_TEST(fks_table, two_level_crowded_buckets, 2,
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

HIDDEN_TEST(fks_table, two_level_good_function_kept, 1,
            "a first level whose squares sum to less than 3n is kept") {
  // 31 is the largest sum that 11 keys can have below 33.
  const std::vector<Key> keys = small_keys(11);
  const HashRule good = splitting(keys, {5, 1, 1, 1, 1, 1, 1});
  expect_sound_table(Levels::two, entries_for(keys), ideal_after({good}));
  expect_sound_table(Levels::two, entries_for(keys), ideal_after({HashRule::constant(0), good}));
}

HIDDEN_TEST(fks_table, two_level_bucket_redraws, 2,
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

HIDDEN_TEST(fks_table, two_level_tiny_sets, 5, "a two-level table can hold no key, or one") {
  judge_static_answers(Levels::two, expect_tiny_sets);
}

HIDDEN_TEST(fks_table, two_level_duplicates, 4,
            "a two-level table refuses a repeated key, and accepts a repeated value") {
  judge_static_answers(Levels::two, expect_duplicates_refused);
}

HIDDEN_TEST(fks_table, two_level_large_sets, 1, "a two-level table holds thousands of keys") {
  for (const std::size_t n : {60U, 2010U}) {
    const HashRule all_in_last_bucket = HashRule::constant(n - 1);
    expect_sound_build(Levels::two, n, sampler().next() | 1, ideal_after({all_in_last_bucket}), 10);
  }
  // The first sum of squares is 2^16.
  expect_sound_build(Levels::two, 256, 1, ideal_after({HashRule::constant(0)}), 1);
}

HIDDEN_TEST(fks_table, two_level_lifetime, 1, "two-level tables share nothing, and nothing leaks") {
  expect_tables_stand_alone(Levels::two);
}

}  // namespace
}  // namespace grader
