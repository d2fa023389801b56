#pragma once

#include <map>
#include <string>

#include "config/assignment.hpp"

// The pieces of the handout that come from the assignment file, in Markdown.
namespace grader {

// "4 points", "1 point", "2.5 points of extra credit".
std::string worth(const ExercisePlan& exercise);

// Each exercise with its points, and what students are told of its hidden checks, and when.
std::string marking_table(const Assignment& assignment);

// The exercises in order, packed into evenings. Empty unless `hours` has an estimate for each.
std::string schedule_table(const Assignment& assignment,
                           const std::map<std::string, double>& hours);

std::string limits_table(const Limits& limits);

// The penalty for lateness and the limit on submissions; empty if there is neither.
std::string submission_policy(const Assignment& assignment);

}  // namespace grader
