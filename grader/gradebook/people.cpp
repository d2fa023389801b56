#include "gradebook/people.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "config/number.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::string_view id_digits = "0123456789";

bool is_whole_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of(id_digits) == std::string_view::npos;
}

// "12,345", "12.345" or "12 345" as "12345"; any other text as it is.
std::string ungrouped(const std::string& text) {
  std::string digits;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool between_groups = (text.size() - i) % 4 == 0;
    if (!between_groups) digits += text[i];
    if (between_groups && (i == 0 || text.find_first_of(",. ", i) != i)) return text;
  }
  return is_whole_number(digits) ? digits : text;
}

// A spreadsheet that takes ids for numbers writes 12 as "12.0".
std::string without_zero_fraction(const std::string& text) {
  for (const std::string_view zeros : {".0", ",0", ".00", ",00"}) {
    if (!text.ends_with(zeros)) continue;
    std::string whole = text.substr(0, text.size() - zeros.size());
    if (is_whole_number(ungrouped(whole))) return whole;
  }
  return text;
}

// Moodle writes "Participant 7", in the site's language.
std::string id_in(const Sheet& sheet, const CsvRow& row, std::size_t column) {
  const std::string cell = without_zero_fraction(row[column]);
  const std::string number = cell.substr(cell.find_last_not_of(id_digits) + 1);
  const bool is_identifier = squashed(sheet.header()[column]) == "identifier";
  return is_identifier && cell.find_first_of(id_digits) == cell.size() - number.size() ? number
                                                                                       : cell;
}

void require_whole_ids(const Sheet& sheet, std::size_t column) {
  for (const CsvRow& row : sheet.rows()) {
    std::string id = lower_case(row[column]);
    std::replace(id.begin(), id.end(), ',', '.');
    if (id.find("e+") != std::string::npos && parse_number(id)) {
      sheet.refuse(row, fmt::format("a spreadsheet has rounded the id to {}; export the sheet "
                                    "again, or format the column '{}' as text",
                                    row[column], sheet.header()[column]));
    }
  }
}

}  // namespace

std::string Student::label() const {
  return name.empty() || name == id ? id : name + " (" + id + ")";
}

std::string id_key(std::string_view id) {
  std::string key = lower_case(trim(id));
  // Two ways of telling a spreadsheet that a number is text: '007 and ="007".
  if (key.starts_with('\'')) key.erase(0, 1);
  if (key.starts_with("=\"") && key.ends_with('"')) key = key.substr(2, key.size() - 3);

  std::string number = key.starts_with("participant") ? trim(key.substr(11)) : key;
  number = ungrouped(without_zero_fraction(number));
  if (!is_whole_number(number)) return key;
  return number.substr(std::min(number.find_first_not_of('0'), number.size() - 1));
}

std::vector<std::string> id_headings(const std::optional<std::string>& chosen) {
  if (chosen) return {*chosen};
  return {"Identifier", "ID",       "canvas_user_id", "SIS User ID",   "SIS Login ID", "ID number",
          "user_id",    "login_id", "Username",       "Email address", "Email"};
}

std::vector<std::size_t> name_columns(const Sheet& sheet) {
  return sheet.columns({"Student", "Full name", "Name", "First name", "Last name", "Surname"});
}

Student student_in(const Sheet& sheet, const CsvRow& row, std::size_t id_column) {
  const std::vector<std::size_t> names = name_columns(sheet);
  const std::optional<std::size_t> email = sheet.column({"Email address", "Email"});
  return {printable(id_in(sheet, row, id_column)), names.empty() ? "" : printable(row[names[0]]),
          email ? row[*email] : ""};
}

RowMatching match_rows(const Sheet& sheet, const std::vector<std::string>& headings,
                       const std::vector<Student>& students) {
  std::map<std::string, std::vector<std::size_t>> students_by_key;
  for (std::size_t i = 0; i < students.size(); ++i) {
    const std::string id = id_key(students[i].id);
    const std::string email = id_key(students[i].email);
    if (!id.empty()) students_by_key[id].push_back(i);
    if (!email.empty() && email != id) students_by_key[email].push_back(i);
  }

  std::vector<RowMatching> matchings;
  for (const std::size_t column : sheet.columns(headings)) {
    RowMatching& matching = matchings.emplace_back(RowMatching{column, {}});
    for (std::size_t row = 0; row < sheet.rows().size(); ++row) {
      const auto found = students_by_key.find(id_key(id_in(sheet, sheet.rows()[row], column)));
      if (found != students_by_key.end()) matching.students_by_row[row] = found->second;
    }
  }
  const RowMatching& best =
      *std::max_element(matchings.begin(), matchings.end(), [](const auto& a, const auto& b) {
        return a.students_by_row.size() < b.students_by_row.size();
      });
  require_whole_ids(sheet, best.id_column);
  for (const RowMatching& other : matchings) {
    if (other.students_by_row.size() == best.students_by_row.size() &&
        other.students_by_row != best.students_by_row) {
      sheet.refuse(
          fmt::format("the submissions' ids fit the columns '{}' and '{}' equally well; choose "
                      "with --id-column",
                      sheet.header()[best.id_column], sheet.header()[other.id_column]));
    }
  }
  return best;
}

}  // namespace grader
