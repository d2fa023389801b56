#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "gradebook/sheet.hpp"

namespace grader {

// One row of the sheet that --adjustments names.
struct Adjustment {
  std::size_t line = 0;
  std::string id;
  std::optional<double> score = {};  // replaces the total
  std::optional<double> add = {};
  std::optional<Timestamp> due = {};
  std::optional<Timestamp> submitted = {};
  std::map<std::string, double> manual = {};  // by the item's name
  std::string reason = {};

  bool gives_points() const { return score || add || !manual.empty(); }
};

struct Adjustments {
  std::string file = {};   // for messages
  std::string bytes = {};  // as they were read
  std::vector<Adjustment> rows = {};
  std::vector<std::string> notes = {};
};

// Throws InputError, with the line and the cell, for whatever could be read in two ways or in none.
Adjustments read_adjustments(const fs::path& file, const Assignment& assignment);

// Throws InputError if two of one student's rows contradict each other, or are one row twice.
void require_consistent(const std::vector<Adjustment>& rows, const std::string& file);

}  // namespace grader
