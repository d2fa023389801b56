#pragma once

#include <optional>
#include <set>
#include <string>

#include "gradebook/roster.hpp"

namespace grader {

// Where a sheet takes the scores, and in what form.
struct ScoreColumn {
  std::size_t index = 0;
  std::optional<double> maximum = {};  // if the sheet states one
  char decimal_mark = '.';
  bool mark_is_guessed = false;  // no number in the sheet has a fraction
};

// The same in each export of one gradebook, even if the assignment is renamed.
std::string column_key(const Roster& roster, std::size_t column);

// What a cell says, in one spelling: "85" for "85,00", and nothing for "-" or "Needs Grading".
std::string mark_in(const Roster& roster, const CsvRow& row, std::size_t column);

// The `chosen` heading; else Moodle's grade; else the column that earlier runs filled, or that has
// the assignment's `title`, or that is the only assignment and has no marks to lose. Throws
// InputError, which lists the candidates.
ScoreColumn find_score_column(const Roster& roster, const std::optional<std::string>& chosen,
                              const std::string& title, const std::set<std::string>& earlier_keys);

}  // namespace grader
