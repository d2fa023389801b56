#pragma once

#include <string>

#include "gradescope/policy.hpp"
#include "report/report.hpp"

// The text at the top of the results. Every student sees it at once, so it tells nothing of how a
// hidden check went.
namespace grader {

// The first things to fix, the visible score by part, the points still to come, and the notes.
std::string graded_summary(const Report& report, const Ruling& ruling);

std::string refusal_summary(const std::string& why);

// The cause is for staff, and is not in it.
std::string fault_summary();

// The report's score less the deduction, which is rounded down to a hundredth.
double score_after(const Ruling& ruling, const Report& report);

}  // namespace grader
