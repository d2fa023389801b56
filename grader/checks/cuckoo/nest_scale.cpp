#include "checks/cuckoo/nest_scale.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "checks/cuckoo/nest_checks.hpp"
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
