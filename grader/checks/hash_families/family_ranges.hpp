#pragma once

// Cheap checks of draws, for many choices of a family's arguments. They find a range that is cut
// short, and leave finer faults to the statistics.

#include "checks/hash_families/family_model.hpp"

namespace grader {

// Of any family with telling keys, every draw is a member, and each coefficient falls in both
// halves of its range, and varies in every bit but the highest.
void expect_ranges_covered(const FamilyModel& model);

// Of a family with telling keys and a large prime, no two coefficients of one draw are equal.
void expect_coefficients_distinct(const FamilyModel& model);

}  // namespace grader
