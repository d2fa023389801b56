#include <fmt/core.h>

#include <algorithm>
#include <hashlab/chaining/chained_table_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "checks/chaining/comparison_law.hpp"
#include "checks/chaining/long_lists.hpp"
#include "statistics/table_laws.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/suite.hpp"

namespace grader {
namespace {

void keys_share_a_list(const TableKind& kind) {
  const TableOptions options{.capacity = 8, .max_load = 1, .grow = false};
  const HashScript script = ideal_script();
  play_identity_check(kind, options, script,
                      keys_with_hash(empty_table(kind, options, script), 3, 3));
}

bool colliding_keys_stay_together(const TableKind& kind) {
  const Collisions seen = collisions_in(kind);
  const auto together = [](const auto& offsets) { return std::ranges::max(offsets) == 0; };
  return !seen.offsets.empty() && std::ranges::all_of(seen.offsets, together);
}

// Adds the comparisons of a lookup of each key.
void tally_comparisons(CheckedTable& table, const std::vector<Key>& keys, bool hits,
                       CostTally& tally) {
  const hashlab::checks::ArrayView buckets = table.layout()[0];
  const auto seen = table.measure(finds(keys));
  // A list may be kept sorted, which shortens misses, or be reordered by each hit.
  const bool reordered = table.layout()[0] != buckets;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const std::uint64_t bucket = table.contract().hash(buckets, keys[i]);
    const std::size_t nodes =
        reordered ? buckets.length(bucket) : nodes_until(buckets, bucket, keys[i]);
    tally.add(seen[i].activity.comparisons, hits && !reordered ? nodes : 0, nodes);
  }
}

void comparisons_match_the_law(const TableKind& kind) {
  constexpr std::size_t n = 192;
  for (const std::size_t m : {256, 96}) {
    CostTally hits;
    CostTally misses;
    for (int i = 0; i < 5; ++i) {
      FilledTable filled = filled_table(kind, m, n);
      tally_comparisons(filled.table, filled.stored, true, hits);
      tally_comparisons(filled.table, filled.absent, false, misses);
    }
    const LookupCost law = chaining_cost(n, m);
    const double load = static_cast<double>(n) / static_cast<double>(m);
    expect_in_band(hits.mean(fmt::format("comparisons for a hit, load {}", load), law.hit),
                   "Does find walk the list from its head?",
                   "What is left to look for once the key has been found?");
    expect_in_band(misses.mean(fmt::format("comparisons for a miss, load {}", load), law.miss), {},
                   "Which lists can hold the key?");
  }
  expect_comparison_law();
}

const TableKind chained{.exercise = "chained_table",
                        .make = hashlab::checks::checked_chained_table,
                        .header = "chaining/chained_table_contract.hpp",
                        .make_text = "checked_chained_table({options},{script})",
                        .max_load = 2,
                        .identity_check = keys_share_a_list,
                        .resembles = colliding_keys_stay_together,
                        .long_runs = play_long_lists};

[[maybe_unused]] const bool chained_added =
    add_table_suite(chained, {{"comparisons", 3, "lookups compare as few keys as the theory says",
                               comparisons_match_the_law, true, Rules::layout}}) &&
    add_generated_table_checks({chained});

}  // namespace
}  // namespace grader
