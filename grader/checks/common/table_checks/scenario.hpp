#pragma once

// What the hidden suite of any Table is written with.

#include <hashlab/testing/checked_table.hpp>

#include "checking/check.hpp"

namespace grader {

using hashlab::HashRule;
using hashlab::HashScript;
using hashlab::Key;
using hashlab::TableOptions;
using hashlab::Value;
using hashlab::checks::Call;
using hashlab::checks::CheckedTable;
using hashlab::checks::Judging;
using hashlab::checks::Rules;
using Calls = std::vector<Call>;

// One sort of table, as the checks need to know it.
struct TableKind {
  std::string exercise;
  // Where an exercise has several sorts: how their checks' names and titles begin.
  std::string name_prefix = {};
  std::string title_prefix = {};

  std::function<CheckedTable(TableOptions, const HashScript&)> make;
  // For a reproduction: the header of `make`, and its call with {options} and {script} to fill in.
  std::string header;
  std::string make_text;

  // Small sizes that the contract allows, in rising order.
  std::vector<std::size_t> capacities = {1, 2, 3, 4, 5, 7, 8, 10, 13, 16};
  // How many arrays of that size the load counts.
  std::size_t hashed_arrays = 1;
  // The highest that it allows. Loads are multiples of 1/16, so that no rounding decides a verdict.
  double max_load = 1;
  // How many draws may be made to collide. 0 is all of them, for a table that survives that.
  std::size_t colliding_draws = 0;
  // Insertions and lookups that tell this algorithm from the others. Every check ends with them, so
  // that an impostor earns nothing for right answers.
  std::function<void(const TableKind&)> identity_check = {};
  std::function<void(const TableKind&)> hallmark = {};  // its name in the first release
  // A second opinion, for a table that fails those calls: whether it is this algorithm all the
  // same, with some detail wrong. See identity.hpp.
  std::function<bool(const TableKind&)> resembles = {};

  // False for a direct-address table, whose keys are below its capacity, and which cannot grow.
  bool is_hashed = true;
  // False makes generated scenarios and long runs leave out the erasures.
  bool erases = true;
  // For generated scenarios: an allowed capacity at or a little above the given one.
  std::function<std::size_t(std::size_t)> capacity_near = [](std::size_t cells) { return cells; };
  // How many times the usual number of small scenarios it gets, if it has more states to reach.
  std::size_t effort = 1;
  // This sort with its own parameter chosen at random, if it has one.
  std::function<TableKind()> any_relative = {};
  // Makes the options ones under which so many keys can soon be placed.
  std::function<void(TableOptions&, std::size_t keys)> make_feasible = {};
  // Runs, buckets or walks of thousands, for the check of scale.
  std::function<void(const TableKind&)> long_runs = {};
};

struct Scenario {
  TableOptions options;
  HashScript script = {};
  Calls calls = {};
  // Whether needless work fails too, in a check that judges Rules::cost.
  bool with_cost = false;
};

// Makes the calls on a new table. If anything goes wrong, it fails the check with the fewest of
// them that go wrong in the same way. Unlike expect_steps_pass(), it sends the calls in one
// message, and goes call by call only to find where a crash happened.
void play(const TableKind& kind, const Scenario& scenario);

// Whether `plays` gets through. Nothing is shrunk, and the solution is usable afterwards.
bool gets_through(const std::function<void()>& plays);

// A new table, for a check that looks at its functions or makes its own calls.
CheckedTable empty_table(const TableKind& kind, const TableOptions& options,
                         const HashScript& script);

}  // namespace grader
