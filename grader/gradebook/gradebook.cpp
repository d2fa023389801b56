#include "gradebook/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Such as the "Total" that someone has typed below the class. A student may have a login like
// that, but then has a name too.
bool is_row_label(const Student& person) {
  static const std::set<std::string> labels{"total",  "totals",  "sum",          "mean",
                                            "median", "average", "classaverage", "pointspossible"};
  return labels.contains(squashed(person.id)) && (person.name.empty() || person.name == person.id);
}

}  // namespace

// Collects the changes to the sheet, and what the instructor should know about them.
class Gradebook::Filler {
 public:
  explicit Filler(const Gradebook& book) : book_(book), sheet_(book.sheet_) {}

  FilledGradebook fill(const std::vector<Mark>& marks) && {
    std::vector<Student> students;
    students.reserve(marks.size());
    for (const Mark& mark : marks) students.push_back(mark.student);
    const RowMatching matching = book_.match(students);

    std::set<std::size_t> found;
    for (std::size_t row = 0; row < sheet_.rows().size(); ++row) {
      defuse_names(row);
      const auto match = matching.students_by_row.find(row);
      if (match == matching.students_by_row.end()) {
        note_absence(sheet_.rows()[row], matching.id_column);
        continue;
      }
      found.insert(match->second.begin(), match->second.end());
      const Mark& mark = marks[match->second.front()];
      if (match->second.size() == 1) {
        enter(row, mark);
      } else {
        leave_alone(mark, "several submissions have this id");
      }
    }
    for (std::size_t i = 0; i < students.size(); ++i) {
      if (!found.contains(i)) result_.not_in_sheet.push_back(students[i].label());
    }
    note_form();
    result_.column = printable(sheet_.header()[book_.scores_.index]);
    result_.bytes = sheet_.changed(changes_);
    return std::move(result_);
  }

 private:
  void enter(std::size_t row, const Mark& mark) {
    const ScoreColumn& scores = book_.scores_;
    const std::string& before = sheet_.rows()[row][scores.index];
    if (!mark.score) return leave_alone(mark, "the score is not final");
    if (lower_case(before) == "ex") return leave_alone(mark, "the sheet has them as excused");

    double score = *mark.score * book_.factor_;
    if (scores.is_capped && scores.maximum && score > *scores.maximum) {
      note(mark, fmt::format("{} was lowered to the sheet's maximum", points_text(score)));
      score = *scores.maximum;
    }
    std::string text = points_text(score);
    const std::optional<double> old = sheet_number(before);
    const std::string old_text = old ? points_text(*old) : "'" + printable(before, 60) + "'";
    // A dash stands for no grade.
    if (!squashed(before).empty() && old_text != text) {
      note(mark, fmt::format("the sheet's {} was replaced by {}", old_text, text));
    }
    wrote_fraction_ = wrote_fraction_ || text.find('.') != std::string::npos;
    std::replace(text.begin(), text.end(), '.', scores.decimal_mark);
    changes_[{row, scores.index}] = text;
    ++result_.filled;
  }

  // The platforms import by id, so the apostrophe changes nobody's name there.
  void defuse_names(std::size_t row) {
    for (const std::size_t column : name_columns(sheet_)) {
      const std::string& name = sheet_.rows()[row][column];
      if (name.size() < 2 || defused(name) == name) continue;
      changes_[{row, column}] = defused(name);
      result_.notes.push_back(
          fmt::format("Line {}: an apostrophe was put before a name that would run as a formula.",
                      sheet_.rows()[row].line));
    }
  }

  // Someone may lack the kind of id that is being matched, and still be a student.
  void note_absence(const CsvRow& row, std::size_t id_column) {
    std::vector<std::size_t> columns = sheet_.columns(book_.id_headings_);
    columns.insert(columns.begin(), id_column);
    for (const std::size_t column : columns) {
      if (row[column].empty()) continue;
      const Student person = student_in(sheet_, row, column);
      if (!is_row_label(person)) result_.without_submission.push_back(person.label());
      return;
    }
  }

  void note_form() {
    const ScoreColumn& scores = book_.scores_;
    if (book_.factor_ != 1) {
      result_.notes.push_back(
          fmt::format("Scores were scaled to {} points.", points_text(scores.maximum.value_or(0))));
    }
    if (scores.mark_is_guessed && wrote_fraction_) {
      result_.notes.push_back(fmt::format(
          "The sheet does not show its decimal mark; '{}' was used.", scores.decimal_mark));
    }
    if (sheet_.encoding().charset != Charset::utf8 || sheet_.header().line > 1) {
      result_.notes.emplace_back(
          "The copy keeps the sheet's encoding and any lines above its header. For the upload, "
          "save it as UTF-8 with the header first.");
    }
  }

  void leave_alone(const Mark& mark, const std::string& reason) {
    note(mark, "not filled in, as " + reason);
  }

  void note(const Mark& mark, const std::string& text) {
    result_.notes.push_back(mark.student.label() + ": " + text + ".");
  }

  const Gradebook& book_;
  const Sheet& sheet_;
  Sheet::Changes changes_;
  FilledGradebook result_;
  bool wrote_fraction_ = false;
};

Gradebook::Gradebook(const fs::path& file, const Assignment& assignment,
                     const GradebookOptions& options)
    : id_headings_(id_headings(options.id_column)),
      sheet_(file, id_headings_),
      scores_(find_score_column(sheet_, options.column, assignment.title)) {
  const std::string& heading = sheet_.header()[scores_.index];
  for (const auto& taken : {sheet_.columns(id_headings_), name_columns(sheet_)}) {
    if (std::count(taken.begin(), taken.end(), scores_.index) > 0) {
      sheet_.refuse("the column '" + heading + "' says who the students are, and takes no scores");
    }
  }
  if (!scores_.maximum) {
    if (options.scale) sheet_.refuse("it states no maximum for '" + heading + "' to --scale to");
    return;
  }
  const std::string ours = points_text(assignment.max_score());
  const std::string theirs = points_text(*scores_.maximum);
  if (ours == theirs) return;
  if (!options.scale) {
    sheet_.refuse(fmt::format(
        "'{}' is out of {}, and the assignment is out of {}; add --scale to convert the scores",
        heading, theirs, ours));
  }
  factor_ = *scores_.maximum / assignment.max_score();
}

std::vector<Group> Gradebook::groups(const std::vector<Student>& submitters) const {
  // In any other sheet, a column of that name may be a tutorial group.
  if (!sheet_.column({"Identifier"})) return {};
  return read_groups(sheet_, id_headings_, submitters);
}

RowMatching Gradebook::match(const std::vector<Student>& students) const {
  RowMatching matching = match_rows(sheet_, id_headings_, students);
  if (matching.students_by_row.empty() && !students.empty()) {
    sheet_.refuse(
        fmt::format("no row has the id of any submission, such as '{}'. Is it this class's sheet? "
                    "If the ids are in another column, name it with --id-column",
                    students.front().id));
  }
  return matching;
}

FilledGradebook Gradebook::fill(const std::vector<Mark>& marks) const {
  return Filler(*this).fill(marks);
}

}  // namespace grader
