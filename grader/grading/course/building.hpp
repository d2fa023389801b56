#pragma once

#include "compile/build.hpp"

namespace grader {

struct BuiltCourse {
  std::string library;  // a shared object for hashlab itself; empty if the folder has no checks
  CourseObjects objects;
};

// Compiles what the cache lacks. The code is the instructor's, and is not confined. Throws
// InputError with the compiler's first errors.
BuiltCourse build_course();

}  // namespace grader
