#include <fmt/core.h>

#include <hashlab/cuckoo/one_table_cuckoo_contract.hpp>

#include "checks/cuckoo/nest_checks.hpp"
#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "checks/cuckoo/rehash_law.hpp"
#include "table_checks/costs.hpp"
#include "table_checks/generated_suite.hpp"

namespace grader {
namespace {

using hashlab::checks::InsertionOutlook;

struct Edge {
  Key key;
  std::size_t from, to;
};

// Each key's two nests are as listed, and which function gives which is left to chance.
void play_edges(const TableKind& kind, const std::vector<Edge>& edges) {
  constexpr int orientations = 24;
  for (int i = 0; i < orientations; ++i) {
    HashScript script = colliding_script(kind, HashRule::ideal());
    std::vector<Key> keys;
    for (const auto& [key, from, to] : edges) {
      const std::uint64_t first = sampler().below(2);
      script.first[first].pins.emplace_back(key, from);
      script.first[1 - first].pins.emplace_back(key, to);
      keys.push_back(key);
    }
    play(kind, {cuckoo_options(kind, 32, 32), script, inserts(keys) + finds(keys), true});
  }
}

void takes_a_free_nest(const TableKind& kind) {
  play_edges(kind, {{1, 0, 1}, {2, 1, 2}, {3, 2, 3}, {4, 0, 4}, {5, 3, 5}});
}

void walks_without_a_limit(const TableKind& kind) {
  for (const std::size_t reach : {1, 2, 3, 6, 36}) play_long_walks(kind, reach, 2);
  expect_walk_of_a_thousand(kind);
}

// The last key has a path to a free cell on one side, and on the other a tail that leads to a cycle
// or a loop. A walk that enters the tail evicts its keys again on the way back.
void stops_at_a_second_eviction(const TableKind& kind) {
  play_edges(kind, {{1, 0, 0}, {2, 0, 1}, {3, 2, 3}, {4, 1, 2}});
  play_edges(kind, {{1, 0, 1}, {2, 0, 1}, {3, 1, 2}, {4, 3, 4}, {5, 2, 3}});
  // Here it has a cycle on either side.
  play_edges(kind, {{1, 0, 1}, {2, 0, 1}, {3, 2, 2}, {4, 1, 2}});
}

// Shows `watch` what was open to each insertion of a build, and what it did.
template <typename Watch>
void watch_build(const TableKind& kind, std::size_t m, const HashScript& script, Watch watch) {
  CheckedTable table = empty_table(kind, cuckoo_options(kind, m, 32), script);
  table.excuse_cost();
  table.run(inserts(sampler().distinct(m / 4)), [&](const hashlab::checks::Step& step) {
    watch(outlook_for(table.contract(), step.before[0], step.call.key), step.seen);
  });
}

// Ideal functions cause too few rehashes to count, so most builds start with crowded ones.
void rehashes_by_its_own_law(const TableKind& kind) {
  constexpr std::size_t m = 32;
  for (const std::size_t width : {m, m / 2, m / 4}) {
    CostTally rehashes;
    for (int build = 0; build < 60; ++build) {
      HashScript script = colliding_script(kind, HashRule::crowded(width));
      script.seed = sampler().next();
      watch_build(kind, m, script, [&](const InsertionOutlook& outlook, const auto& seen) {
        rehashes.add(drew_a_function(seen), outlook.must_rehash, outlook.may_rehash);
      });
    }
    Statistic share = rehashes.mean(
        fmt::format("insertions that rehash, {} keys with nests in {} cells", m / 4, width));
    share.is_rate = true;
    expect_in_band(share, "Where does a key go when every walk evicts some key twice?",
                   "What makes you rehash, besides a key that one insertion evicts twice?");
  }
  expect_one_table_rehash_ceiling();
}

void seldom_evicts(const TableKind& kind) {
  for (const std::size_t m : {64, 256}) {
    CostTally moves;
    for (std::size_t cells = 0; cells < 1536; cells += m) {
      watch_build(kind, m, {.seed = sampler().next()},
                  [&](const InsertionOutlook& outlook, const auto& seen) {
                    if (outlook.may_rehash) return;
                    moves.add(seen.activity.moves, outlook.fewest_moves, outlook.most_moves);
                  });
    }
    expect_in_band(moves.mean(fmt::format("moves for an insertion, up to load 1/4, m = {}", m)),
                   "Does every evicted key get a cell?",
                   "Does a new key take a free nest, and an evicted one go straight to its other?");
  }
}

bool add_one_table_checks() {
  TableKind kind = cuckoo_kind("one_table_cuckoo", hashlab::checks::checked_one_table_cuckoo);
  kind.capacities = {1, 2, 4, 5, 8, 13, 16, 20};
  kind.hashed_arrays = 1;
  kind.max_load = 0.25;
  // The second key needs the second function, and a key whose nests are taken needs an eviction.
  kind.identity_check = [](const TableKind& table) {
    HashScript script = same_nests(table);
    script.first[1] = HashRule::constant(5);
    play_identity_check(table, cuckoo_options(table, 8, 32), script, small_keys(2));
    play_long_walks(table, 2, 32);
  };
  kind.effort = 4;
  kind.resembles = [](const TableKind& table) { return keys_move_between_nests(table, 1, 2); };
  add_table_suite(kind, {{"free_nest", 3, "a new key takes a free nest if it has one",
                          takes_a_free_nest, false, method_and_cost},
                         {"long_walks", 2, "evicts for as long as no key goes twice",
                          walks_without_a_limit, false, method_and_cost},
                         {"evicted_twice", 3, "rehashes when a key is evicted twice",
                          stops_at_a_second_eviction, false, method_and_cost},
                         {"failed_rehash", 8, "loses no key when a rehash fails too",
                          [](const TableKind& table) { play_failed_rehashes(table, 2); }, false,
                          Rules::answers},
                         {"rehash_frequency", 3, "rehashes as often as its rule says",
                          rehashes_by_its_own_law, true, Rules::layout},
                         {"evictions", 2, "an insertion makes few moves, at any size",
                          seldom_evicts, true, Rules::layout}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool one_table_added = add_one_table_checks();

}  // namespace
}  // namespace grader
