#pragma once

#include "table_checks/scenario.hpp"

namespace grader {

// The fields are those of a CheckSpec. The kind's prefixes go before the name and the title, and
// its identity check follows the body.
struct TableCheck {
  const char* name;
  unsigned weight;
  const char* title;
  void (*body)(const TableKind&);
  bool statistical = false;
  // What it judges besides the answers. Together with the public tests, the checks that judge any
  // rule should be worth at most 30% of the exercise.
  Rules rules = Rules::all;
};

// For a check of how the calls go about it, whatever size the table is.
inline constexpr Rules method_and_cost = Rules::method | Rules::cost;

// Adds the checks of T1 to T6, which every hashed table gets and whose weights add up to 72, and
// then the kind's own. It returns true so that it can initialise a variable.
bool add_table_suite(const TableKind& kind, const std::vector<TableCheck>& own_checks);

// The least that an identity check does: the keys go in, are found, and their values come from the
// cells.
void play_identity_check(const TableKind& kind, const TableOptions& options,
                         const HashScript& script, const std::vector<Key>& keys);

// Its name in the first release.
inline constexpr auto& play_hallmark = play_identity_check;

}  // namespace grader
