#pragma once

#include "table_checks/scenario.hpp"

namespace grader {

// Adds the checks that are made from the seed, for all of one exercise's kinds together:
//
//   generated, scale   right answers. Each is worth over a tenth of the exercise, so a table that
//                      loses a key never keeps more than 90%.
//   rules, load_limit  the contract's details, in generated scenarios
//   cost               T7
//
// Call it after the exercise's other checks have been added, as its weights follow from theirs.
// It returns true so that it can initialise a variable.
bool add_generated_table_checks(const std::vector<TableKind>& kinds);

}  // namespace grader
