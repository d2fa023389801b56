#include "checks/fks/static_scenarios.hpp"

#include <hashlab/testing/rules.hpp>

#include "checking/check.hpp"
#include "checking/fills.hpp"
#include "checking/keys.hpp"
#include "checking/swarm.hpp"
#include "checks/fks/static_identity.hpp"

namespace grader {
namespace {

using hashlab::HashRule;

HashRule any_poor_rule(const std::vector<Key>& keys) {
  switch (sampler().below(4)) {
    case 0:
      return HashRule::constant(sampler().pick(special_numbers()));
    case 1:
      return HashRule::crowded(any_size(2, 20));
    case 2:
      return HashRule::modulo(one_in(2) ? 0 : any_size(2, 20));
    default:
      return HashRule::ideal().except({{sampler().pick(keys), 0}, {sampler().pick(keys), 0}});
  }
}

// It ends in ideal functions, so that every build can finish.
hashlab::HashScript any_static_script(const std::vector<Key>& keys) {
  std::vector<HashRule> first(sampler().below(5));
  for (HashRule& rule : first) rule = any_poor_rule(keys);
  return ideal_after(std::move(first));
}

void expect_generated_refusal(Levels levels) {
  const std::vector<Key> keys = number_pool(any_size(1, 30));
  std::vector<Entry> entries = entries_for(keys);
  Entry repeated = sampler().pick(entries);
  if (one_in(2)) repeated.value = 0;
  entries.insert(entries.end(), any_size(1, 12), repeated);
  sampler().shuffle(entries);
  expect_refusal(levels, entries, any_static_script(keys));
}

// Between the two copies are keys that differ from them in one bit. A sort or a search that looks
// at only a part of each key leaves the copies apart.
void expect_parted_copies_refused(Levels levels) {
  const Key repeated = sampler().next();
  std::vector<Entry> entries{{repeated, 0}};
  for (const unsigned bit : {0U, 8U, 16U, 31U, 32U, 63U}) {
    entries.push_back({repeated ^ (Key{1} << bit), entries.size()});
  }
  entries.push_back({repeated, entries.size()});
  expect_refusal(levels, entries, ideal_after());
}

// What a random scenario would meet too seldom.
void expect_rare_builds(Levels levels) {
  const auto collisions = [](std::size_t count) {
    return ideal_after(std::vector(count, HashRule::constant(1)));
  };
  expect_sound_table(levels, {}, ideal_after(), {0, UINT64_MAX});
  expect_sound_table(levels, {{0, 0}, {UINT64_MAX, UINT64_MAX}}, collisions(3));
  expect_sound_table(levels, {{UINT64_MAX, 0}, {0, UINT64_MAX}}, collisions(1100));
  expect_sound_table(levels, {{3, 30}, {5, 50}}, ideal_after({HashRule::modulo()}),
                     {0, 3 + (Key{1} << 32)});
  using enum TableStep::Kind;
  expect_sound_tables(
      {{levels, ideal_after()}, {levels, ideal_after()}},
      {{entry, {1, 10}}, {entry, {2, 20}}, {entry, {1, 11}, 1}, {find, {1}}, {find, {3}}});
  expect_refusal(levels, {{0, 0}, {9, 1}, {0, 0}}, ideal_after());
  expect_parted_copies_refused(levels);
}

HIDDEN_TEST(fks_table, generated, 15, "both tables answer rightly in generated scenarios") {
  const hashlab::checks::Judging answers_only(hashlab::checks::Rules::answers);
  under_each_fill([] {
    for (const Levels levels : {Levels::one, Levels::two}) {
      expect_generated_tables(levels, true);
      expect_generated_refusal(levels);
      expect_generated_tables(levels, true);
    }
  });
  for (const Levels levels : {Levels::one, Levels::two}) {
    judge_static_answers(levels, expect_rare_builds);
  }
}

}  // namespace

void expect_generated_tables(Levels levels, bool mixed) {
  const std::vector<hashlab::Value> values = number_pool(any_size(1, 8));
  std::vector<Key> keys = number_pool(any_size(2, 40));
  std::vector<StaticPlan> plans(any_size(1, 3));
  TableSteps steps;
  TableSteps lookups;
  for (std::size_t table = 0; table < plans.size(); ++table) {
    const Levels any_levels = one_in(2) ? Levels::one : Levels::two;
    plans[table] = {table == 0 || !mixed ? levels : any_levels, any_static_script(keys)};
    sampler().shuffle(keys);
    const std::size_t n = sampler().between(0, keys.size());
    for (const Key key : slice(keys, 0, n)) {
      steps.push_back({TableStep::Kind::entry, {key, sampler().pick(values)}, table});
    }
    for (const Key key : slice(keys, 0, n + 6)) {
      lookups.push_back({TableStep::Kind::find, {key}, table});
    }
    for (const Key key : {Key{0}, sampler().pick(special_numbers()), keys.front()}) {
      lookups.push_back({TableStep::Kind::find, {key}, table});
    }
  }
  sampler().shuffle(lookups);
  steps.insert(steps.end(), lookups.begin(), lookups.end());
  expect_sound_tables(plans, steps);
}

}  // namespace grader
