#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <hashlab/probing/probing_table_contract.hpp>
#include <set>

#include "checking/swarm.hpp"
#include "checks/probing/long_probes.hpp"
#include "checks/probing/probe_laws.hpp"
#include "statistics/statistic.hpp"
#include "statistics/table_laws.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/suite.hpp"
#include "table_checks/together.hpp"

namespace grader {
namespace {

using hashlab::ProbeSequence;
using hashlab::checks::ArrayView;

// The sequences agree on the first attempt, and two of them on the second.
void six_keys_share_a_home(const TableKind& kind) {
  const TableOptions options{.capacity = 23, .max_load = 0.5, .grow = false};
  const HashScript script = ideal_script();
  play_identity_check(kind, options, script,
                      keys_with_hash(empty_table(kind, options, script), 2, 6));
}

// Enough keys with one home, and different values of g, to show that the step depends on g (P5).
void steps_differ(const TableKind& kind) {
  const TableOptions options{.capacity = 37, .max_load = 1, .grow = false};
  const HashScript script = ideal_script();
  const CheckedTable table = empty_table(kind, options, script);
  const ArrayView& cells = table.layout()[0];
  const std::uint64_t enough = std::min<std::uint64_t>(cells.functions[1].range / 4 + 2, 33);
  std::set<std::uint64_t> g_values;
  std::vector<Key> keys;
  for (const Key key : keys_with_hash(table, 2, 100)) {
    const bool is_new = g_values.insert(table.contract().hash(cells, key, 1)).second;
    if (keys.size() < 2 || (is_new && keys.size() < enough)) keys.push_back(key);
  }
  play_identity_check(kind, options, script, keys);
}

// Linear probing takes equal steps, and quadratic probing unequal ones, from every home alike.
// Under double hashing they depend on the key.
template <ProbeSequence sequence>
bool colliding_keys_follow(const TableKind& kind) {
  const Collisions seen = collisions_in(kind);
  if (seen.offsets.empty() || seen.storage != hashlab::Storage::slots) return false;
  const std::vector<std::uint64_t>& first = seen.offsets.front();
  if (std::ranges::count(seen.offsets, first) < std::ssize(seen.offsets)) {
    return sequence == ProbeSequence::double_hashing;
  }
  const bool equal_steps =
      first[2] == 2 * first[1] % seen.cells && first[3] == 3 * first[1] % seen.cells;
  return sequence == (equal_steps ? ProbeSequence::linear : ProbeSequence::quadratic);
}

void play_long_squares(const TableKind& kind) {
  constexpr std::size_t m = 132'049;
  play_long_probes(kind, m, inserting({.stride = 0, .bend = 1}, 0, m / 2 - 4));
}

// Each key comes and goes in a cell of its own.
Scenario leaving_tombstones(std::size_t m, Key keys) {
  Calls calls;
  for (Key key = 0; key < keys; ++key) calls = calls + inserts({key}) + erases({key});
  return {
      {.capacity = m, .max_load = 0.5, .grow = false}, {.then = HashRule::modulo()}, calls, true};
}

// Leaves more tombstones than 16 bits can count. It stops early if the calls are slow, since the
// `cost` check takes the marks for that.
void purges_a_large_table(const TableKind& kind) {
  constexpr std::uint64_t block = 35'000;
  constexpr double too_slow = 1000;
  const std::size_t m = hashlab::next_prime(270'000);
  const Scenario start = leaving_tombstones(m, 0);
  LongRun table(kind, start.options, start.script);
  for (std::uint64_t from = 0; from < 4 * block; from += block) {
    if (table.mean_steps(inserting({}, from, from + block), too_slow) > too_slow ||
        table.mean_steps(erasing({}, from, from + block), too_slow) > too_slow) {
      return;
    }
  }
  table.run(inserting({}, 4 * block, 4 * block + 1));
  for (const ArrayView& cells : hashlab::checks::current_layout()) {
    const auto tombstones =
        std::ranges::count(cells.cells, true, &hashlab::checks::CellView::erased);
    if (static_cast<std::size_t>(tombstones) <= 1 + m / 2) continue;
    fail({fmt::format("After {} keys had come and gone, {} of {} cells were tombstones; expected "
                      "at most {} (P6).",
                      4 * block, tombstones, m, 1 + m / 2),
          "How large can your count of tombstones get in its type?"});
  }
}

void purges_tombstones(const TableKind& kind) {
  for (const std::size_t m : {5, 7, 13, 31}) play(kind, leaving_tombstones(m, 3 * m));
  // The small table's purges must not count for the large one.
  play_together({{kind, leaving_tombstones(31, 31)}, {kind, leaving_tombstones(3, 40)}});
  // Once is enough, and linear probing may have no tombstones.
  if (kind.name_prefix == "quadratic_") purges_a_large_table(kind);

  // A rebuild costs at least m, so this allows one in every few calls, and no more (P6).
  constexpr std::size_t m = 1021;
  constexpr std::size_t n = m / 4;
  const std::vector<Key> keys = sampler().distinct(3 * n);
  CheckedTable table =
      empty_table(kind, {.capacity = m, .max_load = 0.5, .grow = false}, ideal_script());
  table.measure(inserts(slice(keys, 0, n)));
  Calls calls;
  for (std::size_t i = n; i < keys.size(); ++i) {
    calls.push_back({Call::Kind::erase, keys[i - n]});
    calls.push_back({Call::Kind::insert, keys[i], i});
  }
  double work = 0;
  for (const auto& seen : table.measure(calls)) work += static_cast<double>(seen.activity.work);
  work /= static_cast<double>(calls.size());
  if (4 * work <= m) return;
  fail({fmt::format("With {} keys in {} cells, erasing one key and inserting another took {:.0f} "
                    "accesses a call on average; expected a small constant (P6).",
                    n, m, work),
        "A rebuild costs m. How many erasures should come between two of them?"});
}

void tally_probes(ProbeSequence sequence, CheckedTable& table, const std::vector<Key>& keys,
                  bool hits, CostTally& tally) {
  const ArrayView cells = table.layout()[0];
  const auto seen = table.measure(finds(keys));
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const std::uint64_t step = step_taken(seen[i].activity, cells.size).value_or(0);
    const std::size_t probes =
        probe_path(cells, sequence, table.contract().hash(cells, keys[i]), step, keys[i]).size();
    // A miss may also end at a cap, such as the longest probe of any insertion.
    tally.add(seen[i].activity.probes.size(), hits ? probes : 0, probes);
  }
}

template <ProbeSequence sequence, LookupCost (*law_of)(std::uint64_t, std::uint64_t)>
void probes_match_the_law(const TableKind& kind) {
  constexpr std::size_t m = 251;
  for (const double load : {kind.max_load * 0.5, kind.max_load * 0.8}) {
    const auto n = static_cast<std::size_t>(load * m);
    CostTally hits;
    CostTally misses;
    for (int i = 0; i < 5; ++i) {
      FilledTable filled = filled_table(kind, m, n);
      tally_probes(sequence, filled.table, filled.stored, true, hits);
      tally_probes(sequence, filled.table, filled.absent, false, misses);
    }
    const LookupCost law = law_of(n, m);
    expect_in_band(hits.mean(fmt::format("probes for a hit, load {}", load), law.hit),
                   "Does find follow the key's sequence from its start?",
                   "What is left to look for once the key has been found?");
    expect_in_band(misses.mean(fmt::format("probes for a miss, load {}", load), law.miss), {},
                   "Can a key lie beyond an empty cell of its sequence?");
  }
  if (sequence == ProbeSequence::linear) expect_linear_probing_law();
}

// Under P5, two random keys share their step with a chance of at most 1/4.
void steps_are_spread(const TableKind& kind) {
  constexpr std::size_t m = 101;
  const RateLaw law = RateLaw::at_most(0.25);
  const std::uint64_t pairs = trials_needed(law);
  CheckedTable table = filled_table(kind, m, m / 2).table;
  const ArrayView cells = table.layout()[0];
  // A search shows its step only if its home cell is taken.
  std::vector<Key> keys;
  while (keys.size() < 2 * pairs) {
    const Key key = sampler().next();
    if (cells.at(table.contract().hash(cells, key)) != nullptr) keys.push_back(key);
  }
  const auto seen = table.measure(finds(keys));
  std::uint64_t shared = 0;
  for (std::size_t i = 0; i < keys.size(); i += 2) {
    const auto step = step_taken(seen[i].activity, m);
    shared += step && step == step_taken(seen[i + 1].activity, m) ? 1 : 0;
  }
  expect_in_band(
      rate_statistic("pairs of keys that share a step (1/4 is a ceiling)", shared, pairs, law), {},
      "How many different steps can your formula give, and how evenly?");
}

TableKind probing_kind(ProbeSequence sequence, const std::string& name, const std::string& title) {
  return {.exercise = "probing_table",
          .name_prefix = name + "_",
          .title_prefix = title + ": ",
          .make =
              [sequence](TableOptions options, const HashScript& script) {
                return hashlab::checks::checked_probing_table(sequence, options, script);
              },
          .header = "probing/probing_table_contract.hpp",
          .make_text = "checked_probing_table(ProbeSequence::" + name + ",{options},{script})",
          .identity_check = six_keys_share_a_home,
          .long_runs = play_nearly_full_table};
}

std::vector<TableCheck> sequence_checks(void (*measure_probes)(const TableKind&)) {
  return {{"tombstones", 2, "purges tombstones in time, but rarely", purges_tombstones, false,
           Rules::cost},
          {"probes", 3, "lookups probe as few cells as the theory says", measure_probes, true,
           Rules::layout}};
}

bool add_probing_checks() {
  TableKind linear = probing_kind(ProbeSequence::linear, "linear", "linear probing");
  linear.resembles = colliding_keys_follow<ProbeSequence::linear>;
  add_table_suite(
      linear, sequence_checks(probes_match_the_law<ProbeSequence::linear, linear_probing_cost>));

  TableKind quadratic = probing_kind(ProbeSequence::quadratic, "quadratic", "quadratic probing");
  quadratic.capacities = {2, 3, 5, 7, 11, 13, 17};
  quadratic.max_load = 0.5;
  quadratic.resembles = colliding_keys_follow<ProbeSequence::quadratic>;
  quadratic.capacity_near = hashlab::next_prime;
  quadratic.long_runs = play_long_squares;
  add_table_suite(
      quadratic,
      sequence_checks(probes_match_the_law<ProbeSequence::quadratic, quadratic_probing_cost>));

  TableKind twice = probing_kind(ProbeSequence::double_hashing, "double_hashing", "double hashing");
  twice.capacities = {2, 3, 4, 5, 7, 8, 16, 17};
  twice.identity_check = steps_differ;
  twice.resembles = colliding_keys_follow<ProbeSequence::double_hashing>;
  twice.capacity_near = [](std::size_t cells) -> std::size_t {
    return cells > 1 && cells < 100 && one_in(2) ? std::bit_ceil(cells)
                                                 : hashlab::next_prime(cells);
  };
  auto checks =
      sequence_checks(probes_match_the_law<ProbeSequence::double_hashing, uniform_hashing_cost>);
  checks.push_back(
      {"steps", 1, "two keys seldom share a step", steps_are_spread, true, Rules::layout});
  add_table_suite(twice, checks);
  return add_generated_table_checks({linear, quadratic, twice});
}

[[maybe_unused]] const bool probing_added = add_probing_checks();

}  // namespace
}  // namespace grader
