#pragma once

#include <vector>

#include "cli/arguments.hpp"
#include "config/assignment.hpp"
#include "engine/engine.hpp"

namespace grader {

// The file that --config names, or else the default assignment.
Assignment chosen_assignment(const Arguments& arguments);

// A command's own options, followed by --seed, --jobs, --no-cache and --no-sandbox.
std::vector<Option> with_grading_options(std::vector<Option> own);

// From those four and --only, with the default of each that was not given.
GradeOptions chosen_grade_options(const Arguments& arguments, const Assignment& assignment);

// --only ID, which may be repeated or hold a list with commas.
Option only_option();
std::vector<std::string> chosen_ids(const Arguments& arguments);

}  // namespace grader
