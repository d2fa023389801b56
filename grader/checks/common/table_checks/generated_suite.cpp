#include "table_checks/generated_suite.hpp"

#include <cmath>

#include "checking/fills.hpp"
#include "checking/steps.hpp"
#include "checking/suite.hpp"
#include "checking/swarm.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/generator.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/scaling.hpp"
#include "table_checks/together.hpp"

namespace grader {
namespace {

using Kinds = std::vector<TableKind>;

// An unwritten erase costs the checks that are about erasing, and `generated`.
Kinds noting_unwritten_erase(Kinds kinds) {
  const Judging scope(Rules::answers);
  for (TableKind& kind : kinds) {
    const TableOptions options{.capacity = kind.capacities.back(), .max_load = kind.max_load};
    const auto failure = failure_of([&] { kind.make(options, {}).erase(0); });
    if (!failure) continue;
    if (failure->hit_limit || failure->status == Status::grader_error) fail(*failure);
    kind.erases = failure->status != Status::not_implemented;
    restart_solution();
  }
  return kinds;
}

Scenario within_reach(const TableKind& kind, Scenario scenario) {
  std::erase_if(scenario.calls,
                [&](const Call& call) { return call.kind == Call::Kind::erase && !kind.erases; });
  return scenario;
}

// An exercise with several kinds mostly runs the same code for each, so they share the scenarios.
void play_generated(const Kinds& kinds, std::size_t count, std::size_t most_keys) {
  const std::size_t each = kinds.size() == 1 ? count : (count + 1) / 2;
  for (std::size_t i = 0; i < each; ++i) {
    for (const TableKind& listed : kinds) {
      const TableKind kind = any_relative_of(listed);
      play(kind, within_reach(kind, any_scenario(kind, most_keys)));
    }
  }
}

void play_growths(const Kinds& kinds, std::size_t count, std::size_t keys) {
  for (std::size_t i = 0; i < std::max(count, kinds.size()); ++i) {
    const TableKind kind = any_relative_of(kinds[i % kinds.size()]);
    if (kind.is_hashed) play(kind, within_reach(kind, any_growth(kind, keys)));
  }
}

void play_several_at_once(const Kinds& kinds, std::size_t rounds) {
  for (std::size_t round = 0; round < rounds; ++round) {
    std::vector<LiveTable> tables;
    for (std::size_t i = 0; i < 3; ++i) {
      const TableKind kind = any_relative_of(kinds[(round + i) % kinds.size()]);
      tables.push_back({kind, within_reach(kind, any_scenario(kind, 10))});
    }
    play_together(tables);
  }
}

// The checks of rules play scenarios that `generated` plays too. So a wrong answer that they meet
// always costs that check, and not only their few points.
void play_scenarios_for_rules(const Kinds& kinds) {
  sample_for("rules");
  play_generated(kinds, 24 * kinds.front().effort, 12);
  play_generated(kinds, 6, 40);
  play_several_at_once(kinds, 2);
}

void play_scenarios_for_load(const Kinds& kinds) {
  sample_for("load_limit");
  play_generated(kinds, 16, 24);
  play_several_at_once(kinds, 3);
  play_growths(kinds, 9, 60);
  // One growth is not enough to make room for the first key.
  for (const TableKind& kind : kinds) {
    if (!kind.is_hashed) continue;
    const TableOptions options{.capacity = kind.capacities.front(), .max_load = 1.0 / 64};
    play(kind, {options, ideal_script(), inserts(small_keys(4)) + finds(small_keys(4))});
  }
}

// Each entry that might pass for "nothing" sits through purges, a failed rehash and growth.
void play_extremes_through_rebuilds(const TableKind& kind) {
  if (!kind.is_hashed) return;
  for (const Value flip : {Value{0}, Value{UINT64_MAX}}) {
    for (const bool grow : {false, true}) {
      const std::vector<Key> extremes{0, UINT64_MAX};
      const std::vector<Key> others = small_keys(3 * kind.capacities.back());
      Calls calls;
      for (const Key key : extremes) calls.push_back({Call::Kind::insert, key, key ^ flip});
      for (const Key key : others) calls = calls + inserts({key}) + erases({key});
      calls = calls + finds(extremes) + inserts(slice(others, 0, 20)) + finds(extremes);
      const TableOptions options{.capacity = kind.capacities.back(),
                                 .max_load = kind.max_load,
                                 .grow = grow,
                                 .eviction_limit = 100};
      play(kind,
           {options, colliding_script(kind, HashRule::modulo(kind.colliding_draws > 0 ? 2 : 0)),
            calls});
    }
  }
}

// Small scenarios come first, so that the first failure is quick to shrink.
void answers_are_right(const Kinds& kinds) {
  under_each_fill([&] { play_generated(kinds, 10, 12); });
  under_each_fill([&] { play_generated(kinds, 2, 48); });
  play_several_at_once(kinds, 6);
  play_generated(kinds, 3, 150);
  play_growths(kinds, 2, 300);
  for (const TableKind& kind : kinds) play_extremes_through_rebuilds(kind);
  play_scenarios_for_rules(kinds);
  play_scenarios_for_load(kinds);
}

void rules_hold(const Kinds& kinds) {
  play_scenarios_for_rules(kinds);
  // An index that is cut short may give right answers, from the wrong cells.
  for (const TableKind& kind : kinds) {
    const TableOptions options{
        .capacity = kind.capacity_near(1 << 17), .max_load = kind.max_load, .grow = false};
    const std::vector<Key> keys = numbers_from(options.capacity - 3, 3);
    play(kind,
         {options, colliding_script(kind, HashRule::modulo()), inserts(keys) + finds({keys[0]})});
  }
}

void load_is_kept(const Kinds& kinds) {
  play_scenarios_for_load(kinds);
  // A tiny load makes a large table grow, or count as full, after a few keys.
  const TableKind& kind = sampler().pick(kinds);
  if (!kind.is_hashed) return;
  for (const bool grow : {false, true}) {
    const std::size_t capacity = kind.capacity_near(sampler().between(66'000, 70'000));
    const double load = 2.5 / static_cast<double>(kind.hashed_arrays * capacity);
    play(kind, {{.capacity = capacity, .max_load = load, .grow = grow},
                ideal_script(),
                inserts(small_keys(5))});
  }
}

void is_right_at_scale(const Kinds& kinds) {
  for (const TableKind& kind : kinds) expect_right_at_scale(kind);
}

void costs_constant_time(const Kinds& kinds) {
  for (const TableKind& kind : kinds) expect_constant_cost(kind);
}

struct GeneratedCheck {
  const char* name;
  double percent;
  const char* title;
  void (*body)(const Kinds&);
  Rules rules;
};

}  // namespace

bool add_generated_table_checks(const Kinds& kinds) {
  const std::vector<GeneratedCheck> checks{
      {"generated", 11.5, "gives right answers in generated scenarios", answers_are_right,
       Rules::answers},
      {"scale", 11.5, "gives right answers with over 65,536 keys", is_right_at_scale,
       Rules::answers},
      {"rules", 3, "puts and seeks keys where the contract says, in generated scenarios",
       rules_hold, Rules::method | Rules::cost},
      {"load_limit", 3, "keeps to any capacity and load, in generated scenarios", load_is_kept,
       Rules::sizing},
      {"cost", 4, "a call costs no more in a large table", costs_constant_time, Rules::answers}};

  // The public tests may not be registered yet, and no exercise has more than this.
  double other_weights = 6;
  for (const CheckSpec& check : checks_of(kinds.front().exercise)) {
    if (!check.is_public) other_weights += check.weight;
  }
  double other_percent = 100;
  for (const GeneratedCheck& check : checks) other_percent -= check.percent;

  for (const GeneratedCheck& check : checks) {
    const auto weight =
        static_cast<unsigned>(std::lround(other_weights * check.percent / other_percent));
    add_check({kinds.front().exercise, check.name, weight, check.title}, [kinds, check] {
      {
        const Judging scope(check.rules);
        check.body(check.body == answers_are_right ? kinds : noting_unwritten_erase(kinds));
      }
      for (const TableKind& kind : kinds) expect_identity(kind);
    });
  }
  return true;
}

}  // namespace grader
