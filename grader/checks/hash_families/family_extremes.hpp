#pragma once

// Checks of one family's values at extreme coefficients, keys and sizes.

#include "checks/hash_families/family_model.hpp"

namespace grader {

// On awkward members and a drawn one, and generated keys.
void expect_generated_values(const FamilyModel& model);

// Of a family with a range near 2^61 and many coefficients: a draw is not a constant function.
void expect_long_draw(const FamilyModel& model);

// Coefficients and keys that fill each number of bits, in every pairing, while the other
// coefficients are at their largest. A shortcut for small operands overflows there, if anywhere.
void expect_values_at_every_width(const FamilyModel& model);

}  // namespace grader
