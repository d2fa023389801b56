#include <fmt/core.h>

#include <algorithm>
#include <hashlab/probing/robin_hood_table_contract.hpp>

#include "checks/probing/long_probes.hpp"
#include "checks/probing/probe_laws.hpp"
#include "statistics/table_laws.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/suite.hpp"

namespace grader {
namespace {

Scenario by_division(std::size_t m, Calls calls, bool with_cost = false) {
  return {{.capacity = m, .max_load = 1, .grow = false},
          {.then = HashRule::modulo()},
          std::move(calls),
          with_cost};
}

// Key 12 must pass 2 and displace 3. Then 13 must not displace 12, as the latest comer would.
void a_later_key_displaces_an_earlier(const TableKind& kind) {
  const Scenario empty = by_division(10, {});
  play_identity_check(kind, empty.options, empty.script, {2, 3, 12, 13});
}

// Plain linear probing never moves a key that it has stored.
bool insertions_push_keys_on(const TableKind& kind) {
  const TableOptions options{.capacity = 61, .max_load = 1, .grow = false};
  const std::vector<Key> keys = sampler().distinct(50);
  const auto layouts = layouts_while_filling(kind, options, ideal_script(), keys);
  const Collisions seen = collisions_in(kind);
  const auto in_a_row = [](const auto& offsets) { return std::ranges::max(offsets) == 3; };
  if (seen.offsets.empty() || !std::ranges::all_of(seen.offsets, in_a_row)) return false;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (cell_of(layouts[i], keys[i]) != cell_of(layouts.back(), keys[i])) return true;
  }
  return false;
}

// A key that comes to a full stretch pushes the others on, so only keys with nearly one home get
// far.
void play_long_distances(const TableKind& kind) {
  constexpr std::uint64_t n = 1100;
  LongRun table(kind, {.capacity = 2 * n, .max_load = 1, .grow = false},
                {.then = HashRule::crowded(3)});
  table.run(inserting({}, 0, n), 20 * n);
  table.run(erasing({}, 0, 3), 20 * n);
  table.run(erasing({}, n - 3, n), 20 * n);
  for (const std::uint64_t from : {std::uint64_t{0}, n - 40}) {
    table.run(finding({}, from, from + 40), 20 * n);
  }
  play_nearly_full_table(kind);
}

// Under division, keys whose homes are the few cells from `first` on. They make one long run.
std::vector<Key> one_run(std::size_t m, std::size_t first, std::size_t count) {
  std::vector<Key> keys(count);
  for (std::size_t i = 0; i < count; ++i) {
    keys[i] = i * m + (first + sampler().below(1 + count / 2)) % m;
  }
  return keys;
}

// Short runs come first. Some lie in the middle of the array, some wrap round, and some fill it.
template <typename Play>
void for_each_run(Play play_run) {
  for (const std::size_t count : {3, 5, 7, 9, 10}) {
    for (const std::size_t first : {1, 8}) {
      for (int i = 0; i < 3; ++i) play_run(10, one_run(10, first, count));
    }
  }
}

void runs_stay_in_order(const TableKind& kind) {
  for_each_run([&](std::size_t m, const std::vector<Key>& keys) {
    play(kind, by_division(m, inserts(keys) + finds(keys)));
  });
}

void erasure_shifts_back(const TableKind& kind) {
  for_each_run([&](std::size_t m, std::vector<Key> keys) {
    const Calls filling = inserts(keys);
    sampler().shuffle(keys);
    play(kind, by_division(m, filling + erases(keys), true));
  });
}

void misses_stop_early(const TableKind& kind) {
  for_each_run([&](std::size_t m, const std::vector<Key>& keys) {
    std::vector<Key> absent(m);
    for (Key home = 0; home < m; ++home) absent[home] = m * m + home;
    play(kind, by_division(m, inserts(keys) + finds(absent), true));
  });
}

void tally_searches(FilledTable& filled, bool hits, CostTally& tally) {
  const std::vector<Key>& keys = hits ? filled.stored : filled.absent;
  const auto seen = filled.table.measure(finds(keys));
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const std::size_t most =
        robin_hood_path(filled.table.contract(), filled.table.layout()[0], keys[i]).size();
    // A miss can end sooner if keys with one home are kept sorted, or if distances are capped.
    tally.add(seen[i].activity.probes.size(), hits ? most : 0, most);
  }
}

void searches_match_the_law(const TableKind& kind) {
  constexpr std::size_t m = 200;
  for (const std::size_t n : {100, 180}) {
    CostTally hits;
    CostTally misses;
    for (int i = 0; i < 6; ++i) {
      FilledTable filled = filled_table(kind, m, n);
      tally_searches(filled, true, hits);
      tally_searches(filled, false, misses);
    }
    // Reordering a run keeps the sum of its distances. A miss passes a key at distance d from
    // d + 1 of the m homes, and then reads one more cell.
    const LookupCost plain = linear_probing_cost(n, m);
    const double load = static_cast<double>(n) / m;
    expect_in_band(hits.mean(fmt::format("probes for a hit, load {}", load), plain.hit),
                   "Does find walk from the key's home, one cell at a time?",
                   "What is left to look for once the key has been found?");
    expect_in_band(
        misses.mean(fmt::format("probes for a miss, load {} (plain linear probing takes {:.1f})",
                                load, plain.miss),
                    1 + load * plain.hit),
        {}, "Can the key lie beyond one that is nearer home than it would be?");
  }
  expect_robin_hood_law();
}

bool add_robin_hood_checks() {
  const TableKind kind{.exercise = "robin_hood_table",
                       .make = hashlab::checks::checked_robin_hood_table,
                       .header = "probing/robin_hood_table_contract.hpp",
                       .make_text = "checked_robin_hood_table({options},{script})",
                       .identity_check = a_later_key_displaces_an_earlier,
                       .resembles = insertions_push_keys_on,
                       .long_runs = play_long_distances};
  add_table_suite(
      kind, {{"order", 3, "every run is in the order of its homes", runs_stay_in_order, false,
              Rules::layout},
             {"backward_shift", 3, "erase moves keys back, and no further than their homes",
              erasure_shifts_back, false, method_and_cost},
             {"early_misses", 3, "a miss stops where the key would have been", misses_stop_early,
              false, method_and_cost},
             {"probes", 3, "a miss costs about what a hit does", searches_match_the_law, true,
              Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool robin_hood_added = add_robin_hood_checks();

}  // namespace
}  // namespace grader
