#include <fmt/core.h>

#include <algorithm>
#include <hashlab/cuckoo/deamortised_cuckoo_contract.hpp>

#include "checking/swarm.hpp"
#include "checks/cuckoo/nest_checks.hpp"
#include "checks/cuckoo/nest_kinds.hpp"
#include "checks/cuckoo/nest_scale.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/long_run.hpp"

namespace grader {
namespace {

TableKind with_queue(std::size_t cells) {
  return cuckoo_kind("deamortised_cuckoo", hashlab::checks::checked_deamortised_cuckoo, cells);
}

// Keys with nests of their own, beyond the path. Each leaves its call's other moves to the queue.
std::vector<Key> add_bystanders(LongWalk& walk, std::size_t count) {
  std::vector<Key> keys;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t cell = walk.keys.size() + 1 + 2 * i;
    walk.path.join(100 + i, cell, cell + 1);
    keys.push_back(100 + i);
  }
  return keys;
}

void finishes_walks_later(const TableKind& /*kind*/) {
  const TableKind kind = with_queue(8);
  for (const auto& [reach, limit] : {std::pair{2U, 2U}, {4U, 2U}, {4U, 3U}, {7U, 3U}, {14U, 5U}}) {
    for (LongWalk& walk : long_walks(reach)) {
      const std::vector<Key> later = add_bystanders(walk, reach);
      play(kind, {cuckoo_options(kind, 16 * std::size_t{reach}, limit), walk.path.script,
                  inserts(walk.keys) + inserts(later) + finds(walk.keys), true});
    }
  }
  expect_walk_of_a_thousand(kind);
}

// Three of the five keys are in the queue, whichever they are.
void serves_queued_keys(const TableKind& /*kind*/) {
  const TableKind kind = with_queue(5);
  for (const std::size_t limit : {2, 3}) {
    const std::vector<Key> keys = small_keys(5);
    play(kind, {cuckoo_options(kind, 8, limit), same_nests(kind),
                inserts(keys) + finds(keys) + finds({0}) + inserts(keys) + alter_and_find(keys)});
  }
}

void erases_queued_keys(const TableKind& /*kind*/) {
  const TableKind kind = with_queue(5);
  for (const std::size_t limit : {2, 3, 4}) {
    const std::vector<Key> keys = small_keys(5);
    Calls calls = inserts(keys);
    for (const Key key : keys) calls = calls + erases({key, 0}) + finds(keys) + inserts({key});
    play(kind, {cuckoo_options(kind, 8, limit), same_nests(kind), calls + churn(keys, 60), true});
  }
}

// The queue is short, and so is the bound on the cells that a call may read.
void reads_no_further_than_it_moves(const TableKind& /*kind*/) {
  play_long_walks(with_queue(3), 24, 3);
}

void rehashes_when_the_queue_is_full(const TableKind& /*kind*/) {
  for (const std::size_t cells : {2, 3, 6}) {
    const TableKind kind = with_queue(cells);
    const std::vector<Key> keys = small_keys(cells + 4);
    const Calls calls = inserts(keys) + finds(keys);
    play(kind, {cuckoo_options(kind, 16, 3), same_nests(kind), calls, true});
    // This one grows while keys are queued.
    play(kind, {{.capacity = 4, .eviction_limit = 3}, same_nests(kind), calls, true});
  }
}

// The contract checker enforces the bounds on every call, so a slow call cannot hide in an average.
void bounds_every_call(const TableKind& /*kind*/) {
  constexpr std::size_t limit = 4;
  const TableKind kind = with_queue(16);
  for (const std::size_t m : {32, 128}) {
    Statistic worst{
        .name = fmt::format("most moves in a call, L = {}, m = {} (L is a ceiling)", limit, m),
        .expected = limit,
        .low = 1,
        .high = limit + 1};
    const auto note = [&worst](const hashlab::checks::Step& step) {
      if (drew_a_function(step.seen)) return;
      worst.observed = std::max(worst.observed, static_cast<double>(step.seen.activity.moves));
      ++worst.trials;
    };
    for (std::size_t cells = 0; cells < 512; cells += m) {
      const Scenario build{cuckoo_options(kind, m, limit), ideal_script(),
                           inserts(small_keys(m * 7 / 8)), true};
      try {
        kind.make(build.options, build.script).run(build.calls, note);
      } catch (const std::exception&) {
        play(kind, build);
        throw;
      }
    }
    expect_in_band(worst, "Does any key ever leave the queue?", "What ends a call's work?");
  }
}

// Among hundreds of keys, some need more than L moves under any functions.
void rehashes_with_long_walks() {
  constexpr std::uint64_t n = 900;
  LongRun table(with_queue(2), {.capacity = 4, .max_load = 0.4, .eviction_limit = 2},
                ideal_script());
  table.run(inserting({}, 0, n), 100 * n);
  table.run(finding({}, 0, n));
}

bool add_deamortised_checks() {
  TableKind kind = with_queue(4);
  // The third key with the same nests must wait, after two moves.
  kind.identity_check = [](const TableKind& table) { play_same_nests(table, 3, 2); };
  kind.effort = 4;
  kind.resembles = a_third_key_waits;
  kind.any_relative = [] {
    TableKind relative = with_queue(any_size(2, 12));
    // A short limit fills the queue, and a rehash need not keep to it.
    relative.make_feasible = [](TableOptions& options, std::size_t keys) {
      choose_eviction_limit(options, keys);
      if (keys <= 16 && one_in(2)) options.eviction_limit = any_size(2, 6);
    };
    return relative;
  };
  kind.long_runs = [](const TableKind& table) {
    play_walk_of_thousands(table);
    TableKind large = with_queue(1100);
    large.erases = table.erases;
    play_many_waiting_keys(large, 1100);
    rehashes_with_long_walks();
  };
  add_table_suite(kind, {{"unfinished_walks", 4, "later calls finish a long walk",
                          finishes_walks_later, false, method_and_cost},
                         {"bounded_reads", 1, "a call reads few cells, however long the walk",
                          reads_no_further_than_it_moves, false, method_and_cost},
                         {"queued_keys", 7, "a queued key is found, and takes a new value",
                          serves_queued_keys, false, Rules::answers},
                         {"queue_erasure", 3, "a queued key is erased, and its cell used again",
                          erases_queued_keys, false, method_and_cost},
                         {"full_queue", 3, "rehashes only when the queue is full",
                          rehashes_when_the_queue_is_full, false, method_and_cost},
                         {"failed_rehash", 6, "loses no key when a rehash fails too",
                          [](const TableKind& table) { play_failed_rehashes(table, 7); }, false,
                          Rules::answers},
                         {"moves", 3, "no call makes over L moves, at any size", bounds_every_call,
                          true, method_and_cost}});
  return add_generated_table_checks({kind});
}

[[maybe_unused]] const bool deamortised_added = add_deamortised_checks();

}  // namespace
}  // namespace grader
