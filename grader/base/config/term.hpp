#pragma once

#include "config/assignment.hpp"
#include "config/setting.hpp"

namespace grader {

// The keys that belong to one run of a course: `course`, `timezone`, `due`, `weights` and `manual`.
void read_term(const Setting& file, Assignment& assignment);

}  // namespace grader
