#include <fmt/format.h>

#include <algorithm>

#include "gradebook/grade_items.hpp"
#include "gradebook/gradebook.hpp"
#include "report/wording.hpp"
#include "support/digest.hpp"
#include "support/text.hpp"

namespace grader {

// Collects the changes to the sheet, and what the instructor should know about them.
class Gradebook::Filler {
 public:
  explicit Filler(const Gradebook& book)
      : book_(book),
        roster_(book.roster_),
        sheet_(roster_.sheet()),
        scores_(book.scores_),
        key_(column_key(roster_, scores_.index)),
        digest_(digest({sheet_.changed({})})),
        found_(marks_in_column(roster_, scores_.index)) {
    if (book.history_.columns.contains(key_)) history_ = book.history_.columns.at(key_);
    by_hand_ = history_.changed_by_hand(found_);
    // An old export lacks the marks made by hand since, and importing it would undo them.
    if (history_.is_superseded(digest_)) {
      for (const auto& [student, mark] : history_.by_hand) by_hand_[student] = mark;
    }
  }

  FilledGradebook fill(const std::vector<Mark>& marks) && {
    std::vector<Student> students;
    students.reserve(marks.size());
    for (const Mark& mark : marks) students.push_back(mark.student);
    const RowMatching matching = book_.match(students);
    result_.notes = matching.notes;

    std::set<std::size_t> matched;
    for (std::size_t row = 0; row < sheet_.rows().size(); ++row) {
      defuse_names(row);
      restore_mark_made_by_hand(row);
      const auto match = matching.students_by_row.find(row);
      if (match == matching.students_by_row.end()) {
        note_absence(sheet_.rows()[row], matching.id_column);
        continue;
      }
      matched.insert(match->second.begin(), match->second.end());
      const Mark& mark = marks[match->second.front()];
      if (match->second.size() == 1) {
        enter(row, mark);
      } else {
        leave_alone(mark, "several submissions have this id");
      }
    }
    for (std::size_t i = 0; i < students.size(); ++i) {
      if (!matched.contains(i)) result_.not_in_sheet.push_back(students[i].label());
    }
    const std::set<std::size_t> left_out = columns_to_leave_out();
    note_form(left_out.size());
    note_what_the_import_may_do();
    remember();
    result_.column = printable(sheet_.header()[scores_.index]);
    result_.bytes = sheet_.changed(changes_, left_out);
    return std::move(result_);
  }

 private:
  void enter(std::size_t index, const Mark& mark) {
    const CsvRow& row = sheet_.rows()[index];
    const std::string before = mark_in(roster_, row, scores_.index);
    if (!mark.score) return leave_alone(mark, mark.why_none);
    if (const std::string word = squashed(before);
        word == "ex" || word == "excused" || word == "exempt") {
      return leave_alone(mark, "the sheet has them as excused");
    }
    const std::string text = points_text(within_maximum(mark, *mark.score * book_.factor_));
    if (roster_.worksheet() && roster_.worksheet()->is_locked(row)) {
      return leave_alone(mark,
                         "the grade is locked, and Moodle will skip the row. The mark is " + text);
    }
    const std::string student = row_key(roster_, row);
    written_[student] = text;
    if (const auto kept = by_hand_.find(student); kept != by_hand_.end()) {
      if (kept->second != text) {
        return note(mark, fmt::format("the sheet's {} was changed by hand, and stays. The mark "
                                      "here is {}; to have it, empty the cell",
                                      shown(kept->second), text));
      }
      by_hand_.erase(kept);
    }
    if (!before.empty() && before != text) {
      note(mark, fmt::format("the sheet's {} was replaced by {}", shown(before), text));
    }
    write(index, text);
    ++result_.filled;
  }

  static std::string shown(const std::string& mark) {
    return sheet_number(mark) ? mark : "'" + mark + "'";
  }

  double within_maximum(const Mark& mark, double score) {
    if (!scores_.maximum || to_hundredths(score) <= to_hundredths(*scores_.maximum)) return score;
    if (roster_.platform() == Platform::brightspace) {
      note(mark, points_text(score) + " is above the maximum, which Brightspace takes only if " +
                     "the item is set to Can Exceed");
    }
    if (!roster_.worksheet()) return score;
    note(mark, points_text(score) + " was lowered to the sheet's maximum, or Moodle would skip it");
    return *scores_.maximum;
  }

  void write(std::size_t row, std::string mark) {
    if (sheet_number(mark) && mark.find('.') != std::string::npos) {
      wrote_fraction_ = true;
      std::ranges::replace(mark, '.', scores_.decimal_mark);
    }
    changes_[{row, scores_.index}] = mark;
  }

  void restore_mark_made_by_hand(std::size_t row) {
    const auto kept = by_hand_.find(row_key(roster_, sheet_.rows()[row]));
    if (kept != by_hand_.end() && history_.is_superseded(digest_) &&
        kept->second != mark_in(roster_, sheet_.rows()[row], scores_.index)) {
      write(row, sheet_number(kept->second) ? kept->second : defused(kept->second));
    }
  }

  // The platforms import by id, so the apostrophe changes nobody's name there.
  void defuse_names(std::size_t row) {
    for (const std::size_t column : roster_.name_columns()) {
      const std::string& name = sheet_.rows()[row][column];
      if (name.size() < 2 || defused(name) == name) continue;
      changes_[{row, column}] = defused(sheet_.stored_text(sheet_.rows()[row].cells[column]));
      result_.notes.push_back(
          fmt::format("Line {}: an apostrophe was put before a name that would run as a formula.",
                      sheet_.rows()[row].line));
    }
  }

  // Someone may lack the kind of id that is being matched, and still be a student.
  void note_absence(const CsvRow& row, std::size_t id_column) {
    std::vector<std::size_t> columns = roster_.id_columns();
    columns.insert(columns.begin(), id_column);
    for (const std::size_t column : columns) {
      const Student person = roster_.person(row, column);
      if (person.id.empty()) continue;
      if (!is_row_label(person)) result_.without_submission.push_back(person.label());
      return;
    }
  }

  std::set<std::size_t> columns_to_leave_out() const {
    std::set<std::size_t> columns = imported_columns(sheet_, scores_.index);
    for (const auto& kept : {roster_.id_columns(), roster_.name_columns()}) {
      for (const std::size_t column : kept) columns.erase(column);
    }
    return columns;
  }

  void note_form(std::size_t left_out) {
    if (left_out > 0) {
      result_.notes.push_back(
          fmt::format("The copy leaves out {}, so that importing it changes nothing else.",
                      counted_text(left_out, "other column")));
    }
    if (book_.factor_ != 1) {
      result_.notes.push_back(fmt::format("Scores were scaled to {} points.",
                                          points_text(scores_.maximum.value_or(0))));
    }
    if (scores_.mark_is_guessed && wrote_fraction_) {
      result_.notes.push_back(fmt::format(
          "The sheet does not show its decimal mark; '{}' was used.", scores_.decimal_mark));
    }
    // Blackboard's own download is in UTF-16.
    const bool is_foreign =
        sheet_.encoding().charset != Charset::utf8 && roster_.platform() != Platform::blackboard;
    if (is_foreign || sheet_.header().line > 1) {
      result_.notes.emplace_back(
          "The copy keeps the sheet's encoding and any lines above its header. For the upload, "
          "save it as UTF-8 with the header first.");
    }
  }

  void note_what_the_import_may_do() {
    const std::optional<Worksheet>& worksheet = roster_.worksheet();
    if (history_.lacks_last_run(found_)) {
      result_.notes.push_back(fmt::format(
          "This sheet lacks marks that an earlier run wrote. If you have imported those, export "
          "the sheet again first: {}.",
          worksheet ? "Moodle skips every row whose grade changed after the download"
                    : "this copy would undo what was changed by hand since"));
    }
    if (worksheet && !worksheet->unknown_lock_words.empty()) {
      result_.notes.push_back(fmt::format(
          "Moodle will skip the locked rows: those with whichever of '{}' means no under '{}'.",
          printable(fmt::format("{}", fmt::join(worksheet->unknown_lock_words, "' and '"))),
          printable(sheet_.header()[worksheet->can_change.value_or(0)])));
    }
  }

  void remember() {
    ColumnMarks state = found_;
    std::erase_if(state, [&](const auto& mark) { return by_hand_.contains(mark.first); });
    history_.add_state(state);
    for (const auto& [student, mark] : written_) state[student] = mark;
    history_.add_state(state);
    history_.by_hand = by_hand_;
    if (std::ranges::count(history_.sheets, digest_) == 0) history_.sheets.push_back(digest_);
    result_.history = book_.history_;
    result_.history.columns[key_] = history_;
    result_.history.last_filled = {key_};
  }

  void leave_alone(const Mark& mark, const std::string& reason) {
    note(mark, "not filled in, as " + reason);
  }

  void note(const Mark& mark, const std::string& text) {
    result_.notes.push_back(mark.student.label() + ": " + text + ".");
  }

  const Gradebook& book_;
  const Roster& roster_;
  const Sheet& sheet_;
  const ScoreColumn& scores_;
  std::string key_;
  std::string digest_;
  ColumnMarks found_;
  ColumnHistory history_;
  ColumnMarks by_hand_;
  ColumnMarks written_;
  Sheet::Changes changes_;
  FilledGradebook result_;
  bool wrote_fraction_ = false;
};

FilledGradebook Gradebook::fill(const std::vector<Mark>& marks) const {
  return Filler(*this).fill(marks);
}

}  // namespace grader
