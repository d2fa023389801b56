#pragma once

// What the suites of all cuckoo tables share. A kind's `colliding_draws` is the number of functions
// that one rehash draws.

#include "table_checks/calls.hpp"
#include "table_checks/suite.hpp"

namespace grader {

// A fixed table.
TableOptions cuckoo_options(const TableKind& kind, std::size_t m, std::size_t limit);

// `exercise` is made by `checked_<exercise>(<argument>options, script)`.
TableKind cuckoo_kind(const std::string& exercise, decltype(TableKind::make) make,
                      const std::string& argument = {});

// For a table whose factory takes a number first.
TableKind cuckoo_kind(const std::string& exercise,
                      CheckedTable (*make)(std::size_t, TableOptions, const HashScript&),
                      std::size_t number);

// Under the first functions, all keys have the same nests.
HashScript same_nests(const TableKind& kind);

// An identity check: so many keys with the same nests go in, and are found.
void play_same_nests(const TableKind& kind, std::size_t keys, std::size_t limit);

// Keys 1, 2, ... are the edges of a path through the cuckoo graph of the first two functions.
class Path {
 public:
  // Key k joins cells k - 1 and k, which the two functions give by turns.
  Path(std::size_t keys, std::size_t parity);

  // One of the cells is odd and the other even.
  void join(Key key, std::size_t from, std::size_t to);

  HashScript script{.seed = ideal_script().seed, .first = {HashRule::ideal(), HashRule::ideal()}};

 private:
  std::size_t parity_;
};

// Paths whose middle key comes last, so that whichever nest it takes it evicts `reach` keys.
struct LongWalk {
  Path path;
  std::vector<Key> keys;
};
std::vector<LongWalk> long_walks(std::size_t reach);
void play_long_walks(const TableKind& kind, std::size_t reach, std::size_t limit);

void evicts_up_to_the_limit(const TableKind& kind);
void evicts_a_thousand_within_the_limit(const TableKind& kind);
void gives_up_at_the_limit(const TableKind& kind);

// `too_many` keys with the same nests force a rehash, which then fails up to 40 times.
void play_failed_rehashes(const TableKind& kind, std::size_t too_many);
void play_a_thousand_failed_rehashes(const TableKind& kind);

// For two tables and `spare_cells` more: a build rehashes just when its keys have no placement.
void expect_only_forced_rehashes(const TableKind& kind, std::size_t spare_cells);

bool drew_a_function(const hashlab::checks::Observation& seen);

}  // namespace grader
