#pragma once

#include "config/assignment.hpp"

namespace grader {

// CPU seconds of one grading of the reference, by what they were spent on.
struct Phases {
  double compile = 0;
  double link = 0;
  double start_up = 0;  // the self-test, a subject for each exercise, and a process for each check
  double exact = 0;
  double statistical = 0;
};

// The builds of the reference must be in the cache.
Phases measure_phases(const Assignment& assignment);

}  // namespace grader
