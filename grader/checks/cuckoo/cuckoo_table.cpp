#include <fmt/core.h>

#include <algorithm>
#include <hashlab/cuckoo/cuckoo_table_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "checks/cuckoo/nest_checks.hpp"
#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "checks/cuckoo/rehash_law.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"

namespace grader {
namespace {

// Key 50 closes a cycle, which is harmless. Key 60 closes a second one, which is not.
void rehashes_at_the_second_cycle(const TableKind& kind) {
  for (const std::size_t length : {1, 3, 5}) {
    for (std::size_t order = 0; order < 6; ++order) {
      Path path(length, order % 2);
      path.join(50, 0, 1);
      path.join(60, length - 1, length);
      std::vector<Key> keys{50};
      for (Key key = 1; key <= length; ++key) keys.push_back(key);
      sampler().shuffle(keys);
      keys.push_back(60);
      // Which key is nestless at the limit depends on the limit.
      play(kind,
           {cuckoo_options(kind, 16, 20 + order), path.script, inserts(keys) + finds(keys), true});
    }
  }
}

void rehashes_rarely(const TableKind& kind) {
  expect_only_forced_rehashes(kind, 0);
  expect_rehash_law();
}

void evicts_few_keys(const TableKind& kind) {
  constexpr std::size_t limit = 64;
  for (const std::size_t m : {32, 128}) {
    CostTally moves;
    for (std::size_t cells = 0; cells < 640; cells += m) {
      CheckedTable table =
          empty_table(kind, cuckoo_options(kind, m, limit), {.seed = sampler().next()});
      table.excuse_cost();
      table.run(inserts(small_keys(m * 4 / 5)), [&](const hashlab::checks::Step& step) {
        const auto walks = walk_lengths(table.contract(), step.before, step.call.key, limit);
        const auto [shorter, longer] = std::ranges::minmax(walks);
        // Such a walk may end in a rehash, whose moves should not be counted.
        if (longer >= limit) return;
        moves.add(step.seen.activity.moves, shorter, longer, static_cast<double>(walks[0]));
      });
    }
    expect_in_band(moves.mean(fmt::format("moves for an insertion, up to load 0.4, m = {}", m)),
                   "Does every evicted key get a cell?",
                   "Does each evicted key go straight to its other nest, with no rehash?");
  }
  expect_moves_ceiling();
}

// A table that rehashes whenever a new key has no free nest is not a cuckoo table.
bool evicts_when_both_nests_are_taken(const TableKind& kind) {
  using hashlab::checks::ArrayView;
  for (int build = 0; build < 4; ++build) {
    CheckedTable table = empty_table(kind, cuckoo_options(kind, 128, 200), ideal_script());
    for (const Key key : sampler().distinct(112)) {
      const hashlab::checks::Layout before = table.layout();
      const bool taken = std::ranges::all_of(before, [&](const ArrayView& array) {
        return array.functions.empty() || array.at(table.contract().hash(array, key)) != nullptr;
      });
      table.insert(key, key);
      if (taken && std::ranges::equal(before, table.layout(), {}, &ArrayView::id, &ArrayView::id)) {
        return true;
      }
    }
  }
  return false;
}

bool add_cuckoo_checks() {
  TableKind kind = cuckoo_kind("cuckoo_table", hashlab::checks::checked_cuckoo_table);
  // Two keys with the same nests need both tables, and a key whose nests are taken needs an
  // eviction.
  kind.identity_check = [](const TableKind& table) {
    play_same_nests(table, 2, 32);
    play_long_walks(table, 2, 32);
  };
  kind.resembles = [](const TableKind& table) {
    return keys_move_between_nests(table, 2, 2) && evicts_when_both_nests_are_taken(table);
  };
  kind.long_runs = play_walk_of_thousands;
  add_table_suite(kind, {{"long_walks", 3, "evicts for as long as the limit allows",
                          evicts_a_thousand_within_the_limit, false, method_and_cost},
                         {"eviction_limit", 2, "rehashes at the eviction limit",
                          gives_up_at_the_limit, false, method_and_cost},
                         {"cycles", 3, "bears one cycle, and rehashes at the second",
                          rehashes_at_the_second_cycle, false, method_and_cost},
                         {"failed_rehash", 8, "loses no key when a rehash fails too",
                          [](const TableKind& table) { play_failed_rehashes(table, 3); }, false,
                          Rules::answers},
                         {"rehash_frequency", 3, "rehashes as rarely as the theory says",
                          rehashes_rarely, true, Rules::layout},
                         {"evictions", 2, "an insertion makes few moves, at any size",
                          evicts_few_keys, true, Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool cuckoo_added = add_cuckoo_checks();

}  // namespace
}  // namespace grader
