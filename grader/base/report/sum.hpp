#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

// From the points that were earned to the mark that counts.
namespace grader {

// earned - late + adjusted = final_score, exactly.
struct MarkSum {
  double earned = 0;    // by the checks, and the manual items that have been marked
  double late = 0;      // the points deducted, rounded down to a hundredth
  double adjusted = 0;  // what staff changed, up or down
  double final_score = 0;
  // Without what is still to come, unless staff have set the total.
  double max_score = 0;
  double unmarked = 0;  // what the manual items without a mark are worth; 0 if staff set the total
  bool replaced = false;
};

MarkSum sum_of(const Report& report);

// Whether there is more to the mark than the checks' points.
bool has_sum(const Report& report);

struct SumLine {
  std::string label;
  std::string points;  // "-7.5", "8/10"
  std::string reason = {};
};

// Each manual item; then earned, late, adjusted and final, or just the total if staff added
// nothing. Empty unless has_sum().
std::vector<SumLine> sum_lines(const Report& report);

// Says that manual items have no mark yet; empty if all have one.
std::string unmarked_text(const Report& report);

}  // namespace grader
