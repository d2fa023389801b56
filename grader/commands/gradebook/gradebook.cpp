#include "gradebook/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "gradebook/grade_items.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

std::string advice_on_no_match(Platform source) {
  if (source == Platform::anonymous_canvas) {
    return "The export is anonymous, and Canvas's gradebook has no column of anonymous ids. "
           "Download the submissions again once the names are shown";
  }
  if (source == Platform::brightspace) {
    return "Brightspace's download is matched by name, so export the gradebook with Last Name and "
           "First Name";
  }
  return "Is it this class's sheet? If the ids are in another column, name it with --id-column";
}

}  // namespace

Gradebook::Gradebook(Roster roster, const Assignment& assignment, GradebookOptions options)
    : roster_(std::move(roster)),
      history_(std::move(options.history)),
      scores_(find_score_column(roster_, options.column, assignment.title, history_.last_filled)) {
  const Sheet& sheet = roster_.sheet();
  const std::string& heading = sheet.header()[scores_.index];
  for (const auto& taken : {roster_.id_columns(), roster_.name_columns()}) {
    if (std::ranges::count(taken, scores_.index) > 0) {
      sheet.refuse("the column '" + heading + "' says who the students are, and takes no scores");
    }
  }
  if (!scores_.maximum) {
    if (options.scale) sheet.refuse("it states no maximum for '" + heading + "' to --scale to");
    return;
  }
  const std::string ours = points_text(assignment.full_marks());
  const std::string theirs = points_text(*scores_.maximum);
  if (ours == theirs) return;
  if (!options.scale) {
    sheet.refuse(fmt::format(
        "'{}' is out of {}, and the assignment is out of {}; add --scale to convert the scores",
        heading, theirs, ours));
  }
  factor_ = *scores_.maximum / assignment.full_marks();
}

std::vector<Group> Gradebook::groups(const std::vector<Student>& submitters) const {
  // In any other sheet, a column of that name may be a tutorial group.
  return roster_.worksheet() ? read_groups(roster_, submitters) : std::vector<Group>{};
}

RowMatching Gradebook::match(const std::vector<Student>& students) const {
  RowMatching matching = roster_.match(students);
  if (matching.students_by_row.empty() && !students.empty()) {
    roster_.sheet().refuse(matching.notes.empty()
                               ? fmt::format("no row has the id of any submission, such as {}. {}",
                                             students.front().label(),
                                             advice_on_no_match(roster_.source()))
                               : "no row can be filled in. " + matching.notes.front());
  }
  return matching;
}

std::string row_key(const Roster& roster, const CsvRow& row) {
  if (roster.worksheet()) return id_key(roster.worksheet()->participant(row));
  // The usual columns first, so that --id-column makes no difference.
  for (const auto& columns :
       {roster.sheet().columns({"ID", "Username", "OrgDefinedId"}), roster.id_columns()}) {
    for (const std::size_t column : columns) {
      if (!row[column].empty()) return id_key(row[column]);
    }
  }
  return "";
}

ColumnMarks marks_in_column(const Roster& roster, std::size_t column) {
  ColumnMarks marks;
  for (const CsvRow& row : roster.sheet().rows()) {
    const std::string mark = mark_in(roster, row, column);
    if (!mark.empty()) marks[row_key(roster, row)] = mark;
  }
  marks.erase("");
  return marks;
}

MarkHistory history_from_copy(const Roster& copy) {
  MarkHistory history;
  for (std::size_t column = 0; column < copy.sheet().header().cells.size(); ++column) {
    history.columns[column_key(copy, column)].add_state(marks_in_column(copy, column));
  }
  // With several assignments, the copy does not show which was filled.
  const std::vector<GradeItem> items = grade_items(copy.sheet().header());
  if (items.size() == 1) history.last_filled = {column_key(copy, items[0].column)};
  return history;
}

}  // namespace grader
