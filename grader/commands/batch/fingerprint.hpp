#pragma once

#include <string>

#include "engine/engine.hpp"

namespace grader {

// Of all that decides a verdict besides the submission: the assignment's limits, the seed, the
// binary and the files that it grades with. Equal on any host that runs the same copy of hashlab.
std::string grading_fingerprint(const Assignment& assignment, const GradeOptions& options);

// What a result is saved under. Neither the student's name nor a file's date is part of it.
std::string result_key(const std::string& fingerprint, const Submission& submission);

}  // namespace grader
