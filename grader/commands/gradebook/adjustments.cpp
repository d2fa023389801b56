#include "gradebook/adjustments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <set>

#include "gradebook/people.hpp"
#include "gradebook/written_time.hpp"
#include "report/wording.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t longest_adjustment_reason = 2000;

bool says_nothing(const std::string& cell) {
  static const std::set<std::string> blanks{"", "-", "–", "—", "n/a", "na", "null", "none"};
  return blanks.contains(folded(cell));
}

// As spreadsheets keep or show a number: '+5, ="5", −5 and (5).
std::string plain_number(const std::string& cell) {
  std::string text = folded(cell);
  std::erase_if(text, [](char letter) { return letter == ' ' || letter == '"'; });
  if (text.starts_with('\'') || text.starts_with('=')) text.erase(0, 1);
  for (const std::string_view minus : {"\u2212", "\u2013"}) {
    if (text.starts_with(minus)) text.replace(0, minus.size(), "-");
  }
  const bool in_brackets = text.starts_with('(') && text.ends_with(')');
  return in_brackets ? "-" + text.substr(1, text.size() - 2) : text;
}

// A date in a cell that is formatted as a number: 46329.5 is noon on 3 November 2026.
std::optional<std::string> serial_date(double days) {
  namespace chrono = std::chrono;
  constexpr double year_2000 = 36526;
  constexpr double year_2100 = 73051;
  if (days < year_2000 || days >= year_2100) return std::nullopt;
  const chrono::minutes since(std::llround((days - year_2000) * 24 * 60));
  const chrono::year_month_day date(chrono::sys_days(chrono::year(2000) / 1 / 1) +
                                    chrono::floor<chrono::days>(since));
  std::string day =
      fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
  if (days == std::floor(days)) return day;
  return fmt::format("{} {:02}:{:02}", day, since.count() / 60 % 24, since.count() % 60);
}

class AdjustmentReader {
 public:
  AdjustmentReader(const fs::path& file, const Assignment& assignment)
      : sheet_(file, {"id"}), assignment_(assignment), result_{file, sheet_.changed({})} {
    std::vector<std::string> known{"id", "score", "add", "due", "submitted", "reason"};
    for (const ManualItem& item : assignment.manual) known.push_back(item.name);
    find_columns(known);
    find_date_order();
  }

  Adjustments read() && {
    for (const CsvRow& row : sheet_.rows()) {
      const std::string& id = cell(row, "id");
      if (row[0].starts_with("# ")) continue;
      Adjustment adjustment;
      try {
        adjustment = read_row(row);
      } catch (const InputError&) {
        // A row of totals has numbers that no student could have.
        if (!is_row_label({id, ""})) throw;
      }
      if (!adjustment.gives_points() && !adjustment.due && !adjustment.submitted &&
          adjustment.reason.empty()) {
        continue;
      }
      if (is_rounded_id(id)) {
        sheet_.refuse(row, "a spreadsheet has rounded the id to " + id +
                               "; format the column as text, and type the id again");
      }
      result_.rows.push_back(std::move(adjustment));
    }
    return std::move(result_);
  }

 private:
  void find_columns(const std::vector<std::string>& known) {
    std::set<std::size_t> used;
    for (const std::string& heading : known) {
      // Items may differ only in their punctuation, as "Q1.1" and "Q11" do.
      std::vector<std::size_t> columns = sheet_.columns({heading});
      std::erase_if(columns, [&](std::size_t column) {
        return std::ranges::any_of(known, [&](const std::string& other) {
          return other != heading && folded(other) == folded(sheet_.header()[column]);
        });
      });
      if (columns.size() > 1) sheet_.refuse("it has two columns '" + heading + "'");
      if (!columns.empty()) used.insert(columns_[heading] = columns[0]);
    }
    if (columns_.size() == 1) {
      sheet_.refuse(fmt::format("besides id, it has none of these columns: {}",
                                fmt::join(known.begin() + 1, known.end(), ", ")));
    }
    for (const std::size_t column : sheet_.columns({"name", "student", "full name", "first name",
                                                    "last name", "email", "section", "group"})) {
      used.insert(column);
    }
    for (std::size_t column = 0; column < sheet_.header().cells.size(); ++column) {
      if (used.contains(column) || std::ranges::all_of(sheet_.rows(), [&](const auto& row) {
            return row[column].empty();
          })) {
        continue;
      }
      result_.notes.push_back(fmt::format("The column '{}' was not read. These are: {}.",
                                          printable(sheet_.header()[column], 60),
                                          fmt::join(known, ", ")));
    }
  }

  void find_date_order() {
    std::vector<std::string> dates;
    for (const CsvRow& row : sheet_.rows()) {
      dates.push_back(cell(row, "due"));
      dates.push_back(cell(row, "submitted"));
    }
    order_ = shared_date_order(dates);
  }

  const std::string& cell(const CsvRow& row, const std::string& heading) const {
    const auto found = columns_.find(heading);
    return row[found == columns_.end() ? std::string::npos : found->second];
  }

  Adjustment read_row(const CsvRow& row) {
    const double full = assignment_.full_marks();
    const std::string& reason = cell(row, "reason");
    Adjustment adjustment{
        .line = row.line,
        .id = printable(cell(row, "id"), 300),
        .score = points(row, "score", 0, 2 * full),
        .add = points(row, "add", -2 * full, 2 * full),
        .due = time(row, "due", TimeOf::deadline),
        .submitted = time(row, "submitted", TimeOf::submission),
        .reason = says_nothing(reason) ? "" : printable(to_lf(reason), longest_adjustment_reason)};
    if (adjustment.score > full) {
      result_.notes.push_back(fmt::format("Line {}: the score {} is above the maximum, {}.",
                                          row.line, cell(row, "score"), points_text(full)));
    }
    for (const ManualItem& item : assignment_.manual) {
      if (const auto mark = points(row, item.name, 0, item.points)) {
        adjustment.manual[item.name] = *mark;
      }
    }
    return adjustment;
  }

  std::optional<double> points(const CsvRow& row, const std::string& heading, double least,
                               double most) const {
    if (says_nothing(cell(row, heading))) return std::nullopt;
    const std::string text = plain_number(cell(row, heading));
    const auto refuse = [&](const std::string& why) {
      sheet_.refuse(row,
                    fmt::format("{} is '{}', {}", heading, printable(cell(row, heading), 60), why));
    };
    const std::optional<double> number = sheet_number(text);
    if (!number) refuse("not a number of points");
    const std::size_t mark = text.find_first_of(".,");
    if (mark != std::string::npos && text.size() - mark == 4 && std::abs(*number) >= 1 &&
        std::abs(*number) * 1000 <= most) {
      refuse("which can be read in two ways; write it with no mark, or with two decimals");
    }
    if (number < least || number > most) {
      refuse(fmt::format("and must be from {} to {}", points_text(least), points_text(most)));
    }
    return number;
  }

  std::optional<Timestamp> time(const CsvRow& row, const std::string& heading, TimeOf what) const {
    std::string text = cell(row, heading);
    if (says_nothing(text)) return std::nullopt;
    if (text.starts_with('\'')) text.erase(0, 1);
    if (const std::optional<double> days = sheet_number(text))
      text = serial_date(*days).value_or(text);
    try {
      return parse_written_time(text, assignment_.timezone, what, order_);
    } catch (const InputError& error) {
      sheet_.refuse(row, heading + ": " + error.what());
    }
  }

  Sheet sheet_;
  const Assignment& assignment_;
  Adjustments result_;
  std::map<std::string, std::size_t> columns_;
  DateOrder order_ = DateOrder::unknown;
};

// Empty if both can hold.
std::string contradiction(const Adjustment& a, const Adjustment& b) {
  if (a.score && b.score && a.score != b.score) return "two scores";
  if (a.due && b.due && a.due->seconds != b.due->seconds) return "two due dates";
  if (a.submitted && b.submitted && a.submitted->seconds != b.submitted->seconds) {
    return "two times of submission";
  }
  if (a.add && a.add != 0 && a.add == b.add && a.reason == b.reason) {
    return "the same points twice, for the same reason";
  }
  for (const auto& [item, mark] : a.manual) {
    if (b.manual.contains(item) && b.manual.at(item) != mark) return "two marks for " + item;
  }
  return "";
}

}  // namespace

Adjustments read_adjustments(const fs::path& file, const Assignment& assignment) {
  return AdjustmentReader(file, assignment).read();
}

void require_consistent(const std::vector<Adjustment>& rows, const std::string& file) {
  for (auto later = rows.begin(); later != rows.end(); ++later) {
    for (auto earlier = rows.begin(); earlier != later; ++earlier) {
      const std::string trouble = contradiction(*earlier, *later);
      if (trouble.empty()) continue;
      throw InputError(fmt::format("{}, lines {} and {}: they give {} {}; keep one", file,
                                   earlier->line, later->line, later->id, trouble));
    }
  }
}

}  // namespace grader
