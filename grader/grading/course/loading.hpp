#pragma once

#include "config/assignment.hpp"

namespace grader {

// Lays the assignment's course folder, if it has one, over the built-in course: builds it, and
// loads its checks into this process. Call it once, before anything is read or graded. Throws
// InputError, with the file and line, for a mistake in the folder.
void load_course(const Assignment& assignment);

}  // namespace grader
