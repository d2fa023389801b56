#include <hashlab/cuckoo/stash_cuckoo_contract.hpp>

#include "checking/swarm.hpp"
#include "checks/cuckoo/nest_checks.hpp"
#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "checks/cuckoo/rehash_law.hpp"
#include "table_checks/generated_suite.hpp"

namespace grader {
namespace {

TableKind with_stash(std::size_t cells) {
  return cuckoo_kind("stash_cuckoo", hashlab::checks::checked_stash_cuckoo, cells);
}

// Each three keys share two nests, and so put one key in the stash. The last three overflow it.
void rehashes_when_the_stash_is_full(const TableKind& /*kind*/) {
  for (const std::size_t cells : {1, 2, 3, 5}) {
    const TableKind kind = with_stash(cells);
    const std::size_t groups = cells + 1;
    std::vector<Key> keys = numbers_from(0, 3 * groups);
    for (const std::size_t limit : {5, 6, 40}) {
      sampler().shuffle(keys);
      play(kind,
           {cuckoo_options(kind, 8 * groups, limit),
            colliding_script(kind, HashRule::modulo(groups)), inserts(keys) + finds(keys), true});
    }
  }
}

// The keys fill their two nests and the stash.
void serves_stashed_keys(const TableKind& /*kind*/) {
  for (const std::size_t cells : {1, 3}) {
    const TableKind kind = with_stash(cells);
    std::vector<Key> keys = small_keys(cells + 2);
    play(kind, {cuckoo_options(kind, 8, 6), same_nests(kind),
                inserts(keys) + finds(keys) + finds({0}) + inserts(keys) + alter_and_find(keys)});
  }
}

void frees_stash_cells(const TableKind& /*kind*/) {
  for (const std::size_t cells : {1, 2, 4}) {
    const TableKind kind = with_stash(cells);
    const std::vector<Key> keys = small_keys(cells + 2);
    Calls calls = inserts(keys);
    for (const Key key : keys) calls = calls + erases({key, 0}) + finds(keys) + inserts({key});
    play(kind, {cuckoo_options(kind, 8, 6), same_nests(kind), calls + churn(keys, 60), true});
  }
}

void stash_saves_rehashes(const TableKind& /*kind*/) {
  expect_only_forced_rehashes(with_stash(1), 1);
  expect_rehash_law_with_stash();
}

bool add_stash_checks() {
  TableKind kind = with_stash(2);
  // Three keys with the same nests need the stash.
  kind.identity_check = [](const TableKind& table) { play_same_nests(table, 3, 32); };
  kind.effort = 4;
  kind.resembles = a_third_key_waits;
  kind.any_relative = [] { return with_stash(any_size(1, 9)); };
  kind.long_runs = [](const TableKind& table) {
    play_walk_of_thousands(table);
    TableKind large = with_stash(300);
    large.erases = table.erases;
    play_many_waiting_keys(large, 300);
  };
  add_table_suite(kind, {{"long_walks", 2, "evicts for as long as the limit allows",
                          evicts_a_thousand_within_the_limit, false, method_and_cost},
                         {"eviction_limit", 2, "stashes the nestless key at the limit",
                          gives_up_at_the_limit, false, method_and_cost},
                         {"stashed_keys", 7, "a stashed key is found, and takes a new value",
                          serves_stashed_keys, false, Rules::answers},
                         {"stash_erasure", 3, "an erasure frees a cell of the stash",
                          frees_stash_cells, false, method_and_cost},
                         {"full_stash", 4, "rehashes only when the stash is full",
                          rehashes_when_the_stash_is_full, false, method_and_cost},
                         {"failed_rehash", 6, "loses no key when a rehash fails too",
                          [](const TableKind& table) { play_failed_rehashes(table, 5); }, false,
                          Rules::answers},
                         {"rehash_frequency", 3, "one cell of stash saves most rehashes",
                          stash_saves_rehashes, true, Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool stash_added = add_stash_checks();

}  // namespace
}  // namespace grader
