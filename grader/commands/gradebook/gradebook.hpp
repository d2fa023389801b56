#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "gradebook/groups.hpp"
#include "gradebook/history.hpp"
#include "gradebook/score_column.hpp"

namespace grader {

struct GradebookOptions {
  std::optional<std::string> column = {};  // the heading of the scores
  bool scale = false;                      // convert scores to the sheet's own maximum
  MarkHistory history = {};
};

struct Mark {
  Student student;
  std::optional<double> score;  // none: the cell is left alone
  std::string why_none = "the score is not final";
};

struct FilledGradebook {
  std::string bytes;
  std::string column;
  std::size_t filled = 0;
  std::vector<std::string> without_submission;  // people in the sheet
  std::vector<std::string> not_in_sheet;        // people who handed something in
  std::vector<std::string> notes;
  MarkHistory history;  // with this run in it
};

// A platform's gradebook or grading worksheet, as the instructor exported it.
class Gradebook {
 public:
  // Throws InputError if the sheet leaves in doubt where scores go.
  Gradebook(Roster roster, const Assignment& assignment, GradebookOptions options);

  const Roster& roster() const { return roster_; }

  // Of a Moodle worksheet for a group assignment; otherwise none.
  std::vector<Group> groups(const std::vector<Student>& submitters) const;

  // Throws InputError unless the sheet knows some of these students.
  RowMatching match(const std::vector<Student>& students) const;

  FilledGradebook fill(const std::vector<Mark>& marks) const;

 private:
  class Filler;

  Roster roster_;
  MarkHistory history_;
  ScoreColumn scores_;
  double factor_ = 1;
};

// What a row is remembered under, whichever kind of id is being matched.
std::string row_key(const Roster& roster, const CsvRow& row);

ColumnMarks marks_in_column(const Roster& roster, std::size_t column);

// From a filled-in copy alone, which is all that the first release kept.
MarkHistory history_from_copy(const Roster& copy);

}  // namespace grader
