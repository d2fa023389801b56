#pragma once

// Tables of thousands of keys: what their calls cost, and whether their answers are still right.

#include "table_checks/scenario.hpp"

namespace grader {

// T7.
void expect_constant_cost(const TableKind& kind);

// Past 65,536 keys and cells, and the kind's long runs. A table whose calls get slower as it grows
// would take minutes, and loses the check of cost instead: its answers are judged only up to a few
// thousand keys.
void expect_right_at_scale(const TableKind& kind);

}  // namespace grader
