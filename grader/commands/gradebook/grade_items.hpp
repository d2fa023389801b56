#pragma once

#include <set>
#include <string>
#include <vector>

#include "gradebook/people.hpp"
#include "gradebook/sheet.hpp"

// The gradebooks that have a column for each of a course's assignments:
//
//   Canvas        Hashing (4821)
//   Blackboard    Hashing [Total Pts: 100 Score] |4821
//   Brightspace   Hashing Points Grade <Numeric MaxPoints:100 Weight:5>
namespace grader {

struct GradeItem {
  Platform platform = Platform::other;
  std::size_t column = 0;
  std::string title = {};
  std::string number = {};     // the platform's, which outlasts a change of title
  std::string maximum = {};    // as the heading writes it
  std::string why_unfit = {};  // for a score; empty if it takes one
};

std::vector<GradeItem> grade_items(const CsvRow& header);

// Canvas, Blackboard, Brightspace or other.
Platform platform_of(const Sheet& sheet);

// The columns besides `ours` that an import would write back, over whatever has changed since.
std::set<std::size_t> imported_columns(const Sheet& sheet, std::size_t ours);

}  // namespace grader
