#pragma once

// What is compiled from a course folder, and how.

#include "compile/toolchain.hpp"
#include "support/overlay.hpp"

namespace grader {

struct CourseUnit {
  std::string source;
  Words options;
  // A digest of all that the object depends on.
  std::string key;
};

struct CourseUnits {
  // The folder's sources, and the bridges that were written for it.
  Sources files;
  std::vector<CourseUnit> checks;    // in the grader: tests, checks and its end of each bridge
  std::vector<CourseUnit> provided;  // on both sides: handout/src
  std::map<std::string, CourseUnit> bridges;  // on the student's side, by exercise
};

// Throws InputError.
CourseUnits course_units();

}  // namespace grader
