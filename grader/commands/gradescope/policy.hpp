#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "gradescope/metadata.hpp"

namespace grader {

// What the late policy and the rate limit make of one submission. Where the metadata leaves room
// for doubt, the student has the benefit of it, and staff are told.
struct Ruling {
  double deduction_percent = 0;
  // Set if the submission is over the rate limit: the one whose results stand instead.
  std::optional<EarlierSubmission> repeat = {};
  std::vector<std::string> notes = {};  // for the student
  std::vector<std::string> staff_notes = {};
};

Ruling apply_policies(const Assignment& assignment, const Metadata& metadata);

}  // namespace grader
