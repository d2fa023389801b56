#include "gradebook/score_column.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "gradebook/grade_items.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using Columns = std::vector<std::size_t>;

std::optional<GradeItem> item_at(const Sheet& sheet, std::size_t column) {
  for (const GradeItem& item : grade_items(sheet.header())) {
    if (item.column == column) return item;
  }
  return std::nullopt;
}

template <typename Test>
Columns items_where(const Sheet& sheet, Test test) {
  Columns found;
  for (const GradeItem& item : grade_items(sheet.header())) {
    if (test(item)) found.push_back(item.column);
  }
  return found;
}

Columns titled(const Sheet& sheet, const std::string& title) {
  const Columns headed = sheet.columns({title});
  const auto has_title = [&](const GradeItem& item) {
    return squashed(item.title) == squashed(title);
  };
  return headed.empty() ? items_where(sheet, has_title) : headed;
}

Columns items_that_take_scores(const Sheet& sheet) {
  return items_where(sheet, [](const GradeItem& item) { return item.why_unfit.empty(); });
}

bool is_about_nobody(const Roster& roster, const CsvRow& row) {
  return std::ranges::all_of(roster.id_columns(), [&](std::size_t column) {
    return row[column].empty() || is_row_label({row[column], ""});
  });
}

// The assignment may not be in the gradebook yet, and then the only column is another assignment's.
bool could_be_anothers(const Roster& roster, std::size_t column) {
  for (const std::string& word : name_words(roster.sheet().header()[column])) {
    for (const char* other : {"quiz", "exam", "midterm", "attendance"}) {
      if (word.starts_with(other)) return true;
    }
  }
  return std::ranges::any_of(roster.sheet().rows(), [&](const CsvRow& row) {
    return !is_about_nobody(roster, row) && !mark_in(roster, row, column).empty();
  });
}

Columns candidates_for(const Roster& roster, const std::string& title,
                       const std::set<std::string>& earlier_keys) {
  const Sheet& sheet = roster.sheet();
  if (roster.worksheet() && roster.worksheet()->grade) return {*roster.worksheet()->grade};
  Columns earlier;
  for (std::size_t column = 0; column < sheet.header().cells.size(); ++column) {
    if (earlier_keys.contains(column_key(roster, column))) earlier.push_back(column);
  }
  const Columns all = items_that_take_scores(sheet);
  for (const Columns& columns : {earlier, titled(sheet, title), titled(sheet, "hashlab"),
                                 all.empty() ? sheet.columns({"Grade"}) : Columns{}}) {
    if (!columns.empty()) return columns;
  }
  return all.size() == 1 && !could_be_anothers(roster, all[0]) ? all : Columns{};
}

[[noreturn]] void refuse_candidates(const Sheet& sheet, Columns candidates,
                                    const std::optional<std::string>& chosen) {
  const std::string trouble = !candidates.empty() ? "the scores could go in several columns"
                              : chosen            ? "it has no column '" + *chosen + "'"
                                                  : "no column is plainly this assignment's";
  if (candidates.empty()) candidates = items_that_take_scores(sheet);
  std::vector<std::string> listed;
  for (std::size_t column = 0; column < sheet.header().cells.size(); ++column) {
    if (candidates.empty() || std::ranges::count(candidates, column) > 0) {
      listed.push_back("'" + sheet.header()[column] + "'");
    }
  }
  sheet.refuse(fmt::format("{}; choose with --column from {}", trouble, fmt::join(listed, ", ")));
}

std::optional<double> maximum_in(const Sheet& sheet, const CsvRow& row, const std::string& text) {
  const std::size_t mark = text.find_first_of(".,");
  if (mark != std::string::npos && text.size() - mark == 4) {
    sheet.refuse(row, "the maximum " + text + " can be read in two ways; write it without a mark");
  }
  const std::optional<double> number = sheet_number(text);
  if (!number) {
    sheet.refuse(row, fmt::format("the maximum is '{}', not a number of points", text));
  }
  return *number > 0 ? number : std::nullopt;
}

// Canvas's row of maximums is the one above the students that has numbers, whatever its label.
std::optional<double> stated_maximum(const Roster& roster, std::size_t scores) {
  const Sheet& sheet = roster.sheet();
  const std::optional<GradeItem> item = item_at(sheet, scores);
  if (item && !item->maximum.empty()) return maximum_in(sheet, sheet.header(), item->maximum);
  const std::optional<std::size_t> own_column =
      roster.worksheet() ? roster.worksheet()->maximum : sheet.column({"Maximum Grade"});
  bool above_students = roster.platform() == Platform::canvas;
  for (const CsvRow& row : sheet.rows()) {
    const std::string& text = row[own_column.value_or(scores)];
    above_students = above_students && is_about_nobody(roster, row);
    const bool is_labelled = std::ranges::any_of(
        row.cells, [](const CsvCell& cell) { return squashed(cell.text) == "pointspossible"; });
    if (!text.empty() && (own_column || is_labelled || (above_students && sheet_number(text)))) {
      return maximum_in(sheet, row, text);
    }
  }
  return std::nullopt;
}

// By a vote of the cells that have one or two decimals, as three could be thousands.
void read_decimal_mark(const Sheet& sheet, ScoreColumn& scores) {
  int commas = 0;
  int points = 0;
  for (const CsvRow& row : sheet.rows()) {
    for (const CsvCell& cell : row.cells) {
      const std::size_t mark = cell.text.find_last_of(".,");
      if (mark != std::string::npos && cell.text.size() - mark <= 3 && sheet_number(cell.text)) {
        ++(cell.text[mark] == ',' ? commas : points);
      }
    }
  }
  // Spreadsheets separate with semicolons where the comma is the decimal mark.
  const bool semicolons = sheet.separator() == ';';
  scores.mark_is_guessed = commas == points && sheet.separator() != ',';
  scores.decimal_mark = commas > points || (commas == points && semicolons) ? ',' : '.';
}

}  // namespace

std::string column_key(const Roster& roster, std::size_t column) {
  if (roster.worksheet() && roster.worksheet()->grade == column) return "moodle";
  const std::optional<GradeItem> item = item_at(roster.sheet(), column);
  if (!item) return squashed(roster.sheet().header()[column]);
  return item->number.empty() ? squashed(item->title) : "#" + item->number;
}

std::string mark_in(const Roster& roster, const CsvRow& row, std::size_t column) {
  std::string text = row[column];
  // Blackboard has words for work that awaits a mark, with any earlier mark in brackets.
  if (roster.platform() == Platform::blackboard && !sheet_number(text) &&
      !squashed(text).starts_with("ex")) {
    const std::size_t begin = std::min(text.find_first_of("0123456789"), text.size());
    text = text.substr(begin, text.find(')', begin) - begin);
  }
  if (const std::optional<double> number = sheet_number(text)) return points_text(*number);
  return squashed(text).empty() ? "" : printable(text, 60);
}

ScoreColumn find_score_column(const Roster& roster, const std::optional<std::string>& chosen,
                              const std::string& title, const std::set<std::string>& earlier_keys) {
  const Sheet& sheet = roster.sheet();
  if (roster.worksheet() && roster.worksheet()->has_scale) {
    sheet.refuse(
        "the assignment is graded on a scale, so Moodle would skip every score. In its settings, "
        "set the grade's type to Point, and download the worksheet again");
  }
  const Columns candidates =
      chosen ? titled(sheet, *chosen) : candidates_for(roster, title, earlier_keys);
  if (candidates.size() != 1) refuse_candidates(sheet, candidates, chosen);
  ScoreColumn scores{.index = candidates[0]};
  if (const auto item = item_at(sheet, scores.index); item && !item->why_unfit.empty()) {
    sheet.refuse(fmt::format("the column '{}' {}", sheet.header()[scores.index], item->why_unfit));
  }
  scores.maximum = stated_maximum(roster, scores.index);
  read_decimal_mark(sheet, scores);
  return scores;
}

}  // namespace grader
