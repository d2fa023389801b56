#include <fmt/core.h>

#include <algorithm>
#include <hashlab/cuckoo/d_ary_cuckoo_contract.hpp>

#include "checks/cuckoo/nest_checks.hpp"
#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/matching.hpp"

namespace grader {
namespace {

TableKind with_functions(std::size_t d, double max_load) {
  TableKind kind = cuckoo_kind("d_ary_cuckoo", hashlab::checks::checked_d_ary_cuckoo, d);
  kind.hashed_arrays = d;
  kind.max_load = max_load;
  kind.colliding_draws = d;
  // A random walk needs far more moves than the shortest chain has.
  kind.make_feasible = [](TableOptions& options, std::size_t keys) {
    choose_eviction_limit(options, keys);
    options.eviction_limit *= 4;
  };
  return kind;
}

// Enough keys to fill every cell. The first functions are ideal. Later ones give each d keys d
// nests of their own, so a rehash succeeds at any load and with any limit.
struct FullLoad {
  FullLoad(const TableKind& kind, std::size_t m)
      : script(colliding_script(kind, HashRule::ideal())),
        keys(numbers_from(0, kind.colliding_draws * m)) {
    script.then = HashRule::modulo();
    sampler().shuffle(keys);
  }

  HashScript script;
  std::vector<Key> keys;
};

void takes_any_number_of_functions(const TableKind& /*kind*/) {
  for (const std::size_t d : {2, 4, 5, 8}) {
    const TableKind kind = with_functions(d, d == 2 ? 0.5 : 0.75);
    const std::vector<Key> keys = small_keys(3 * d);
    const Calls calls = inserts(keys) + finds(keys);
    play(kind, {cuckoo_options(kind, 3, 32), same_nests(kind), calls, true});
    play(kind, {{.capacity = 1, .max_load = kind.max_load}, ideal_script(), calls});
  }
}

void play_full_load(std::size_t d, std::size_t m, std::size_t limit) {
  const TableKind kind = with_functions(d, 1);
  const FullLoad full(kind, m);
  play(kind, {cuckoo_options(kind, m, limit), full.script, inserts(full.keys), true});
}

void finds_any_chain(const TableKind& /*kind*/) {
  for (const std::size_t m : {2, 3, 4, 6, 8, 12}) {
    for (const std::size_t d : {3, 3, 4}) play_full_load(d, m, d * m + 2);
  }
  evicts_up_to_the_limit(with_functions(2, 0.5));
}

void keeps_chains_within_the_limit(const TableKind& /*kind*/) {
  gives_up_at_the_limit(with_functions(2, 0.5));
  for (const std::size_t m : {4, 8, 12}) {
    for (const std::size_t limit : {2, 3, 4, 5}) play_full_load(3, m, limit);
  }
  expect_walk_of_a_thousand(with_functions(2, 0.5));
}

// No chain needs more moves than there are cells, so with a higher limit the functions decide.
void fills_to_the_threshold(const TableKind& /*kind*/) {
  constexpr std::size_t m = 100;
  for (const auto& [d, threshold] : {std::pair{2U, 0.5}, {3U, 0.918}, {4U, 0.977}}) {
    const TableKind kind = with_functions(d, 1);
    CostTally taken;
    for (int build = 0; build < 4; ++build) {
      const FullLoad full(kind, m);
      CheckedTable table = empty_table(kind, cuckoo_options(kind, m, d * m + 2), full.script);
      const std::vector<bool> fits = fitting_keys(table, full.keys);
      const auto fit = static_cast<std::size_t>(std::ranges::find(fits, false) - fits.begin());
      const auto seen = table.measure(inserts(slice(full.keys, 0, fit + 1)));
      const auto first_rehash = std::ranges::find_if(seen, drew_a_function);
      const auto keys = static_cast<std::size_t>(first_rehash - seen.begin());
      // A random walk may reach the limit although a placement exists.
      const bool walked = first_rehash != seen.end() &&
                          first_rehash->activity.draws[0].moves_before + 1 >= d * m + 2;
      taken.add(keys, walked ? std::min(keys, fit) : fit, fit);
    }
    expect_in_band(
        taken.mean(fmt::format("keys that {} x {} cells take before the first rehash", d, m),
                   threshold * d * m),
        "The keys still had a placement. Does your search try every nest of every key that it "
        "reaches?",
        "Where do the keys go when no placement exists?");
  }
}

bool add_d_ary_checks() {
  TableKind kind = with_functions(3, 0.875);
  kind.capacities = {1, 2, 3, 5, 8};
  // Three keys with the same nests need all three arrays.
  kind.identity_check = [](const TableKind& table) { play_same_nests(table, 3, 32); };
  kind.effort = 4;
  kind.resembles = [](const TableKind& table) { return keys_move_between_nests(table, 3, 3); };
  kind.any_relative = [] {
    const std::size_t d = sampler().between(2, 8);
    return with_functions(d, d == 2 ? 0.5 : 0.875);
  };
  kind.long_runs = [](const TableKind& table) {
    TableKind two = with_functions(2, 0.5);
    two.erases = table.erases;
    play_walk_of_thousands(two);
  };
  add_table_suite(kind, {{"any_d", 7, "works with two functions, and with eight",
                          takes_any_number_of_functions, false, Rules::answers},
                         {"chains", 4, "searches or walks for a chain of moves before it rehashes",
                          finds_any_chain, false, method_and_cost},
                         {"eviction_limit", 3, "gives up no sooner than the limit allows",
                          keeps_chains_within_the_limit, false, method_and_cost},
                         {"failed_rehash", 6, "loses no key when a rehash fails too",
                          [](const TableKind& table) { play_failed_rehashes(table, 4); }, false,
                          Rules::answers},
                         {"threshold", 5, "reaches the loads that the theory says",
                          fills_to_the_threshold, true, Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool d_ary_added = add_d_ary_checks();

}  // namespace
}  // namespace grader
