#pragma once

#include "table_checks/scenario.hpp"

namespace grader {

struct LiveTable {
  TableKind kind;
  Scenario scenario;
};

// Plays up to four scenarios at once, with their calls mixed at random. Each table is made just
// before its first call. If anything goes wrong, it fails the check with the fewest calls that do.
void play_together(const std::vector<LiveTable>& tables);

}  // namespace grader
