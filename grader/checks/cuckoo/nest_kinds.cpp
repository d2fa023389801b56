#include "checks/cuckoo/nest_kinds.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "checking/swarm.hpp"
#include "checks/cuckoo/nest_checks.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/long_run.hpp"

namespace grader {
namespace {

// Under k mod m and k mod (m - 1), key i has the nests i and i, and key link + i has i + 1 and i.
// Together they make one path. Adding `twins` to a key gives another with the same nests, which at
// an end of the path may push all the others along.
struct LongPath {
  explicit LongPath(std::uint64_t pairs)
      : m(5 * pairs),
        link(1 + (m - 2) * m),
        twins(m * (m - 1)),
        script{.seed = ideal_script().seed,
               .first = {HashRule::modulo(m), HashRule::modulo(m - 1)}} {}

  std::uint64_t m;
  Key link, twins;
  HashScript script;
};

[[noreturn]] void fail_for_giving_up(const Call& call, const std::string& what,
                                     const TableOptions& options) {
  fail({fmt::format("{} {}; expected every key to get a nest, as the keys make one long path that "
                    "ends in a free cell, and the limit is {}.",
                    call_text(call), what, options.eviction_limit),
        "Does the walk have a cap of its own, or a count in a type that is too narrow?"});
}

}  // namespace

// A walk passes L moves with a chance of about (2 load)^L, so few attempts at a rehash have one.
void choose_eviction_limit(TableOptions& options, std::size_t keys) {
  const double goes_on = std::min(2 * options.max_load, 0.9);
  const double enough = std::log(8 * static_cast<double>(keys)) / -std::log(goes_on);
  // No walk that ends moves a key more than twice.
  options.eviction_limit =
      std::min(2 + static_cast<std::size_t>(enough), 2 * keys + 2) + any_size(1, 40) - 1;
  if (keys <= 16 && one_in(5)) options.eviction_limit = any_size(256, 1100);
}

bool keys_move_between_nests(const TableKind& kind, std::size_t arrays, std::size_t nests) {
  constexpr std::size_t m = 128;
  const auto room = static_cast<std::size_t>(kind.max_load * static_cast<double>(arrays * m));
  std::size_t most_arrays = 0;
  bool moved = false;
  // One array is so empty that many builds need no eviction.
  const int builds = arrays == 1 ? 40 : 4;
  for (int build = 0; build < builds && !(moved && most_arrays >= arrays); ++build) {
    const TableOptions options = cuckoo_options(kind, m, 200);
    std::map<Key, std::set<std::pair<std::uint64_t, std::uint64_t>>> places;
    std::vector<std::uint64_t> ids;
    for (const auto& layout :
         layouts_while_filling(kind, options, ideal_script(), sampler().distinct(room * 7 / 8))) {
      std::vector<std::uint64_t> ids_now(layout.size());
      std::ranges::transform(layout, ids_now.begin(), &hashlab::checks::ArrayView::id);
      if (std::exchange(ids, ids_now) != ids_now) places.clear();
      std::size_t arrays_in_use = 0;
      for (const auto& array : layout) {
        arrays_in_use += array.cells.empty() ? 0 : 1;
        for (const auto& cell : array.cells) {
          if (!cell.erased) places[cell.key].emplace(array.id, cell.index);
        }
      }
      most_arrays = std::max(most_arrays, arrays_in_use);
    }
    for (const auto& [key, cells] : places) {
      std::set<std::uint64_t> in_arrays;
      for (const auto& cell : cells) in_arrays.insert(cell.first);
      if (cells.size() > in_arrays.size() * nests / arrays) return false;
      moved = moved || cells.size() > 1;
    }
  }
  return moved && most_arrays == arrays;
}

bool a_third_key_waits(const TableKind& kind) {
  const auto layouts =
      layouts_while_filling(kind, cuckoo_options(kind, 8, 4), same_nests(kind), small_keys(3));
  const auto in_use = [](const auto& array) { return !array.cells.empty(); };
  return std::ranges::count_if(layouts.back(), in_use) == 3;
}

void expect_walk_of_a_thousand(const TableKind& kind) {
  const bool one_array = kind.hashed_arrays == 1;
  const std::uint64_t pairs = one_array ? 1100 : 550;
  const auto [m, link, twins, script] = LongPath(pairs);
  const TableOptions options = cuckoo_options(kind, m, 2048);
  CheckedTable table = empty_table(kind, options, script);
  // Under other draws than the first two, the keys make no such path.
  for (const auto& array : table.layout()) {
    if (std::ranges::any_of(array.functions, [](const auto& id) { return id.draw > 1; })) return;
  }
  // In one array, the keys that link the cells make the path alone.
  Calls calls =
      inserts(numbers_from(0, one_array ? 0 : pairs)) + inserts(numbers_from(link, pairs - 1));
  for (const Key twin : {twins + link, twins + link + pairs - 2}) {
    calls = calls + inserts({twin});
    const std::vector<hashlab::checks::Observation> seen = table.measure(calls);
    if (const auto rehash = std::ranges::find_if(seen, drew_a_function); rehash != seen.end()) {
      const std::uint64_t moves = rehash->activity.draws[0].moves_before;
      // A random walk may go back and forth until the limit.
      if (moves + 1 >= options.eviction_limit) return;
      fail_for_giving_up(calls[static_cast<std::size_t>(rehash - seen.begin())],
                         fmt::format("rehashed after {} moves", moves), options);
    }
    for (const auto& array : table.layout()) {
      if (!array.functions.empty() || array.cells.empty()) continue;
      fail_for_giving_up(calls.back(), "left a key without a nest", options);
    }
    calls = erases({twin});
  }
}

void play_many_waiting_keys(const TableKind& kind, std::uint64_t cells) {
  // A call may give each waiting key a walk, and search for a free cell after each.
  const std::uint64_t steps = cells * cells;
  const std::uint64_t n = cells - 4;
  LongRun table(kind, cuckoo_options(kind, 16 * cells, 12), same_nests(kind));
  table.run(inserting({}, 0, n), steps);
  table.run(inserting({}, n - 8, n), steps);
  table.run(erasing({}, n - 2, n), steps);
  table.run(finding({}, 0, n), steps);
  table.run(inserting({}, n, n + 16), steps);
  table.run(finding({}, 0, n + 16), steps);
}

void play_walk_of_thousands(const TableKind& kind) {
  constexpr std::uint64_t pairs = 2100;
  const auto [m, link, twins, script] = LongPath(pairs);
  LongRun table(kind, cuckoo_options(kind, m, m), script);
  table.run(inserting({}, 0, pairs));
  table.run(inserting({.first = link}, 0, pairs - 1));
  for (const std::uint64_t end : {std::uint64_t{0}, pairs - 1}) {
    const Loop twin{.first = twins};
    table.run(inserting(twin, end, end + 1), 100 * pairs);
    table.run(finding(twin, end, end + 1));
    table.run(erasing(twin, end, end + 1), 100 * pairs);
  }
  table.run(finding({}, 0, pairs));
  table.run(finding({.first = link}, 0, pairs));
  play_a_thousand_failed_rehashes(kind);
}

}  // namespace grader
