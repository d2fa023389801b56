#pragma once

#include "support/files.hpp"

namespace grader {

// Both take a built kit that has the exercise direct_address, and change its student/.

// Plants a fault, pastes the grader's reproduction, and types the handout's commands into gdb.
void expect_walk_through_to_reach_the_fault(const fs::path& kit, const fs::path& assignment);

void expect_gdb_to_draw_all_storage(const fs::path& kit);

}  // namespace grader
