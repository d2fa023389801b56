#pragma once

// Generated checks of a family's values. How its draws are distributed is not judged here.

#include "checks/hash_families/family_arguments.hpp"

namespace grader {

// Several families from `any_model` and their members are made, used and destroyed in a random
// order. A built member must follow its formula, and a drawn one must stay in range and never
// change. So many scenarios run under each fill.
void expect_scenarios_pass(const std::function<FamilyModel()>& any_model, int scenarios = 2);

// On awkward members and a drawn one, and generated keys.
void expect_generated_values(const FamilyModel& model);

// Of a family with a range near 2^61 and many coefficients: a draw is not a constant function.
void expect_long_draw(const FamilyModel& model);

// Coefficients and keys that fill each number of bits, in every pairing, while the other
// coefficients are at their largest. A shortcut for small operands overflows there, if anywhere.
void expect_values_at_every_width(const FamilyModel& model);

}  // namespace grader
