#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <hashlab/chaining/two_choice_table_contract.hpp>

#include "checks/chaining/long_lists.hpp"
#include "statistics/choice_laws.hpp"
#include "statistics/statistic.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/suite.hpp"

namespace grader {
namespace {

// One function sends every key to one bucket, and the other offers each an empty one.
void keys_leave_a_crowded_bucket(const TableKind& kind) {
  const HashRule crowded = HashRule::constant(0);
  const HashRule spread = HashRule::modulo();
  for (const auto& rules : {std::vector{crowded, spread}, std::vector{spread, crowded}}) {
    play_identity_check(kind, {.capacity = 8, .max_load = 1, .grow = false}, {.first = rules},
                        {1, 2, 3});
  }
}

bool colliding_keys_part(const TableKind& kind) {
  const Collisions seen = collisions_in(kind);
  const auto parted = [](const auto& offsets) { return std::ranges::max(offsets) > 0; };
  return seen.storage == hashlab::Storage::chains && std::ranges::any_of(seen.offsets, parted);
}

// True also of a table that makes its choice the wrong way round.
bool both_functions_place_keys(const TableKind& kind) {
  CheckedTable table =
      empty_table(kind, {.capacity = 61, .max_load = 2, .grow = false}, ideal_script());
  const std::vector<Key> keys = sampler().distinct(120);
  table.run(inserts(keys) + alter_and_find(slice(keys, 0, 4)));
  const hashlab::checks::Layout& layout = table.layout();
  if (layout.size() != 1 || layout[0].functions.size() != 2) return false;
  std::array<std::size_t, 2> placed_by{};
  for (const hashlab::checks::CellView& node : layout[0].cells) {
    const bool first = node.index == table.contract().hash(layout[0], node.key, 0);
    const bool second = node.index == table.contract().hash(layout[0], node.key, 1);
    if (first != second) ++placed_by[second ? 1 : 0];
  }
  return layout[0].storage == hashlab::Storage::chains && std::ranges::min(placed_by) > 0;
}

bool makes_a_choice(const TableKind& kind) {
  return colliding_keys_part(kind) || both_functions_place_keys(kind);
}

// With few buckets the lists grow long, so that telling empty from not empty is not enough.
void long_lists_stay_level(const TableKind& kind) {
  for (const std::size_t m : {2, 3, 5}) {
    const std::vector<Key> keys = small_keys(8 * m);
    play(kind, {{.capacity = m, .max_load = 8, .grow = false},
                ideal_script(),
                inserts(keys) + finds(keys)});
  }
  // And longer than a thousand.
  const HashScript two_lists{.first = {HashRule::constant(0), HashRule::constant(1)}};
  CheckedTable table =
      empty_table(kind, {.capacity = 2, .max_load = 1100, .grow = false}, two_lists);
  table.measure(inserts(numbers_from(1, 2100)));
  const hashlab::checks::ArrayView& buckets = table.layout()[0];
  const auto bucket = [&](std::size_t which) { return table.contract().hash(buckets, 1, which); };
  // Under other draws than the first two, the keys have other buckets.
  const bool scripted = buckets.functions[0].draw + buckets.functions[1].draw == 1;
  if (!scripted || buckets.length(bucket(0)) == buckets.length(bucket(1))) return;
  fail({fmt::format(
            "2100 keys with the same two buckets made lists of {} and {}; expected 1050 each (W3).",
            buckets.length(bucket(0)), buckets.length(bucket(1))),
        "How large can a length get in the type that you keep it in?"});
}

void erasures_shorten_lists(const TableKind& kind) {
  const TableOptions options{.capacity = 2, .max_load = 8, .grow = false};
  const HashScript script{.first = {HashRule::constant(0), HashRule::constant(1)}};
  for (int i = 0; i < 4; ++i) play(kind, {options, script, churn(small_keys(12), 60)});
}

void growth_gives_the_choice_again(const TableKind& kind) {
  for (const std::size_t crowded_draw : {0, 1}) {
    // Enough draws for a table that grows by the smallest factor.
    HashScript script = ideal_script();
    script.first.resize(80);
    for (std::size_t draw = crowded_draw; draw < script.first.size(); draw += 2) {
      script.first[draw] = HashRule::constant(0);
    }
    play(kind, {{.capacity = 2, .max_load = 2}, script, inserts(small_keys(24))});
  }
}

void longest_chain_matches_the_law(const TableKind& kind) {
  constexpr std::size_t n = 28;
  constexpr std::size_t tables = 160;
  double total = 0;
  for (std::size_t i = 0; i < tables; ++i) {
    const FilledTable filled = filled_table(kind, n, n);
    std::size_t longest = 0;
    for (std::size_t bucket = 0; bucket < n; ++bucket) {
      longest = std::max(longest, filled.table.layout()[0].length(bucket));
    }
    total += static_cast<double>(longest);
  }
  const auto law = [](unsigned choices) {
    return Variable::from_pmf(longest_chain_pmf(n, n, choices));
  };
  expect_in_band(
      mean_statistic(
          fmt::format("longest chain, n = m = {} (one choice gives {:.2f})", n, law(1).mean), total,
          tables, IndependentSum(law(2), tables)),
      "Does a key stay in the list that it chose?", "Does each key join the shorter of its lists?");
}

bool add_two_choice_checks() {
  const TableKind kind{.exercise = "two_choice_table",
                       .make = hashlab::checks::checked_two_choice_table,
                       .header = "chaining/two_choice_table_contract.hpp",
                       .make_text = "checked_two_choice_table({options},{script})",
                       .max_load = 2,
                       .identity_check = keys_leave_a_crowded_bucket,
                       .resembles = makes_a_choice,
                       .long_runs = play_long_lists};
  add_table_suite(kind, {{"shorter_list", 4, "a key joins the shorter list", long_lists_stay_level,
                          false, Rules::method},
                         {"lengths_after_erasure", 2, "an erasure shortens its list",
                          erasures_shorten_lists, false, Rules::method},
                         {"choice_in_growth", 2, "growing lets every key choose",
                          growth_gives_the_choice_again, false, Rules::method},
                         {"longest_chain", 4, "the longest chain is as short as the theory says",
                          longest_chain_matches_the_law, true, Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool two_choice_added = add_two_choice_checks();

}  // namespace
}  // namespace grader
