#pragma once

// Generated checks of a family's values. How its draws are distributed is not judged here.

#include "checks/hash_families/family_model.hpp"

namespace grader {

// Several families from `any_model` and their members are made, used and destroyed in a random
// order. A built member must follow its formula, and a drawn one must stay in range and never
// change. `scenarios` is the number that run under each fill byte.
void expect_scenarios_pass(const std::function<FamilyModel()>& any_model, int scenarios = 2);

}  // namespace grader
