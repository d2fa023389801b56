#pragma once

#include <vector>

#include "config/assignment.hpp"
#include "config/setting.hpp"

namespace grader {

// The `parts` of an assignment file. An exercise takes what it does not set itself from its part,
// and the part from the top level.
std::vector<PartPlan> read_parts(const Setting& file, const std::vector<ExerciseId>& known);

}  // namespace grader
