#include "checks/cuckoo/nest_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <hashlab/testing/walks.hpp>

#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/matching.hpp"

namespace grader {

TableOptions cuckoo_options(const TableKind& kind, std::size_t m, std::size_t limit) {
  return {.capacity = m, .max_load = kind.max_load, .grow = false, .eviction_limit = limit};
}

TableKind cuckoo_kind(const std::string& exercise, decltype(TableKind::make) make,
                      const std::string& argument) {
  return {.exercise = exercise,
          .make = std::move(make),
          .header = "cuckoo/" + exercise + "_contract.hpp",
          .make_text = "checked_" + exercise + "(" + argument + "{options},{script})",
          .hashed_arrays = 2,
          .max_load = 0.5,
          .colliding_draws = 2,
          .make_feasible = choose_eviction_limit,
          .long_runs = play_a_thousand_failed_rehashes};
}

TableKind cuckoo_kind(const std::string& exercise,
                      CheckedTable (*make)(std::size_t, TableOptions, const HashScript&),
                      std::size_t number) {
  return cuckoo_kind(exercise, std::bind_front(make, number), literal(number) + ",");
}

HashScript same_nests(const TableKind& kind) {
  return colliding_script(kind, HashRule::constant(3));
}

void play_same_nests(const TableKind& kind, std::size_t keys, std::size_t limit) {
  play_identity_check(kind, cuckoo_options(kind, 8, limit), same_nests(kind), small_keys(keys));
}

Path::Path(std::size_t keys, std::size_t parity) : parity_(parity) {
  for (Key key = 1; key <= keys; ++key) join(key, key - 1, key);
}

void Path::join(Key key, std::size_t from, std::size_t to) {
  for (const std::size_t cell : {from, to}) {
    script.first[(cell + parity_) % 2].pins.emplace_back(key, cell);
  }
}

// The keys of each half must point towards the middle. Which order of insertion does that depends
// on the solution, so both are tried.
std::vector<LongWalk> long_walks(std::size_t reach) {
  std::vector<LongWalk> walks;
  for (const std::size_t parity : {0, 1}) {
    for (const bool outwards : {true, false}) {
      std::vector<Key> keys;
      for (Key i = 1; i <= reach; ++i) keys.insert(keys.end(), {reach + 1 - i, reach + 1 + i});
      if (!outwards) std::ranges::reverse(keys);
      keys.push_back(reach + 1);
      walks.push_back({Path(keys.size(), parity), keys});
    }
  }
  return walks;
}

void play_long_walks(const TableKind& kind, std::size_t reach, std::size_t limit) {
  std::vector<LongWalk> walks = long_walks(reach);
  // In half of them the keys differ only in their high bits.
  for (std::size_t i = walks.size() / 2; i < walks.size(); ++i) {
    for (Key& key : walks[i].keys) key <<= 32;
    for (HashRule& rule : walks[i].path.script.first) {
      for (auto& pin : rule.pins) pin.first <<= 32;
    }
  }
  for (const auto& [path, keys] : walks) {
    // Roomy, so that a rehash soon succeeds even with a low limit.
    play(kind, {cuckoo_options(kind, 8 * keys.size(), limit), path.script,
                inserts(keys) + finds(keys), true});
  }
}

void evicts_up_to_the_limit(const TableKind& kind) {
  for (std::size_t reach = 1; reach <= 6; ++reach) play_long_walks(kind, reach, 8);
  play_long_walks(kind, 36, 40);
}

void evicts_a_thousand_within_the_limit(const TableKind& kind) {
  evicts_up_to_the_limit(kind);
  expect_walk_of_a_thousand(kind);
}

void gives_up_at_the_limit(const TableKind& kind) {
  // The limit may count moves or rounds of two, so the longer walks are past it either way.
  for (const std::size_t reach : {3, 4, 5, 11, 12}) play_long_walks(kind, reach, 4);
  play_long_walks(kind, 23, 10);
  play(kind, {cuckoo_options(kind, 8, 4), same_nests(kind), inserts(small_keys(3)), true});
}

void play_failed_rehashes(const TableKind& kind, std::size_t too_many) {
  for (const std::size_t failures : {1, 2, 3, 12, 40}) {
    for (const std::size_t width : {1, 2}) {
      const std::vector<Key> keys = small_keys(width * too_many);
      HashScript script = colliding_script(kind, HashRule::crowded(width));
      script.first.resize(kind.colliding_draws * (1 + failures), HashRule::constant(2));
      TableOptions options = cuckoo_options(kind, 16, 12);
      play(kind, {options, script, inserts(keys) + finds(keys)});
      // Each failure may multiply the size.
      options.grow = true;
      if (failures == 1) play(kind, {options, script, inserts(keys) + finds(keys)});
    }
  }
}

void play_a_thousand_failed_rehashes(const TableKind& kind) {
  HashScript script = ideal_script();
  script.first.assign(1030 * kind.colliding_draws, HashRule::constant(2));
  // More than the nests and the spare cells of any kind can hold.
  const std::vector<Key> keys = small_keys(std::min<std::size_t>(7, 4 * kind.hashed_arrays));
  play(kind, {cuckoo_options(kind, 16, 12), script, inserts(keys) + finds(keys)});
}

// No walk that ends takes over 2n moves, so with a higher limit the graph alone decides.
void expect_only_forced_rehashes(const TableKind& kind, std::size_t spare_cells) {
  struct Size {
    std::size_t m, n, builds;
  };
  for (const auto [m, n, builds] : {Size{16, 15, 200}, Size{64, 60, 60}, Size{256, 240, 15}}) {
    CostTally overflows;
    CostTally rehashes;
    for (std::size_t i = 0; i < builds; ++i) {
      const std::vector<Key> keys = small_keys(n);
      CheckedTable table =
          empty_table(kind, cuckoo_options(kind, m, 2 * n + 4), {.seed = sampler().next()});
      const std::vector<bool> fits = fitting_keys(table, keys);
      const auto left_over = static_cast<std::size_t>(std::count(fits.begin(), fits.end(), false));
      const bool rehashed = std::ranges::any_of(table.measure(inserts(keys)), drew_a_function);
      rehashes.add(rehashed, left_over > spare_cells, left_over > spare_cells);
      overflows.add(rehashed || !keys_set_aside(table.layout()).empty(), left_over > 0,
                    left_over > 0);
    }
    const auto expect = [size = fmt::format("{} keys in 2 x {} cells", n, m)](
                            const CostTally& tally, const char* event, const char* cause) {
      Statistic share = tally.mean(fmt::format("builds that {}, {}", event, size));
      share.is_rate = true;
      expect_in_band(share, "Where do the keys go when no placement exists?",
                     fmt::format("The limit was too high to be reached unless no placement "
                                 "existed. What else makes you {}?",
                                 cause));
    };
    if (spare_cells > 0) expect(overflows, "need the stash", "give up a walk");
    expect(rehashes, "rehash", "rehash");
  }
}

bool drew_a_function(const hashlab::checks::Observation& seen) {
  return !seen.activity.draws.empty();
}

}  // namespace grader
