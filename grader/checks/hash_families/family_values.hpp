#pragma once

// Exact checks of the members that a family builds from given coefficients.

#include "checks/hash_families/family_model.hpp"

namespace grader {

// Returns the solution's values, member by member, once they are known to be right.
Numbers expect_values(const FamilyModel& model, const std::vector<Coefficients>& members,
                      const std::vector<Key>& keys);

// On awkward members and keys. List the smallest family first.
void expect_awkward_values(const std::vector<FamilyModel>& models);

// On one member of a family with too many coefficients to shrink, and one key.
void expect_long_member(const FamilyModel& model);

// Goes through a whole family, and reports under how many members all the keys share one value.
void expect_colliding_members(const FamilyModel& model, const std::vector<Key>& keys,
                              double chance);

// A member keeps its values when others are made, and when its family and coefficients are gone.
// Nothing leaks.
void expect_members_stand_alone(const FamilyModel& model);

}  // namespace grader
