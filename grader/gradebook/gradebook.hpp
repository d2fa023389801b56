#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "gradebook/groups.hpp"
#include "gradebook/score_column.hpp"

namespace grader {

struct GradebookOptions {
  std::optional<std::string> column = {};     // the heading of the scores
  std::optional<std::string> id_column = {};  // the heading of the ids
  bool scale = false;                         // convert scores to the sheet's own maximum
};

struct Mark {
  Student student;
  std::optional<double> score;  // none while it is not final: the cell is left alone
};

struct FilledGradebook {
  std::string bytes;
  std::string column;
  std::size_t filled = 0;
  std::vector<std::string> without_submission;  // people in the sheet
  std::vector<std::string> not_in_sheet;        // people who handed something in
  std::vector<std::string> notes;
};

// Canvas's gradebook or Moodle's grading worksheet, as the instructor exported it.
class Gradebook {
 public:
  // Throws InputError if the sheet cannot be read, or leaves in doubt where scores go.
  Gradebook(const fs::path& file, const Assignment& assignment, const GradebookOptions& options);

  // Of a Moodle worksheet for a group assignment; otherwise none.
  std::vector<Group> groups(const std::vector<Student>& submitters) const;

  // Throws InputError unless the sheet knows some of these students.
  RowMatching match(const std::vector<Student>& students) const;

  FilledGradebook fill(const std::vector<Mark>& marks) const;

 private:
  class Filler;

  std::vector<std::string> id_headings_;
  Sheet sheet_;
  ScoreColumn scores_;
  double factor_ = 1;
};

}  // namespace grader
