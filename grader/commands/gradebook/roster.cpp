#include "gradebook/roster.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "gradebook/grade_items.hpp"
#include "gradebook/name_matching.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using ColumnList = std::vector<std::size_t>;

// Blackboard translates its headings, and starts with the last name, the first and the username.
constexpr std::size_t blackboard_username = 2;

std::vector<std::string> id_headings() {
  return {"Identifier", "ID",      "canvas_user_id",  "SIS User ID",   "SIS Login ID",
          "ID number",  "user_id", "login_id",        "Username",      "OrgDefinedId",
          "Student ID", "Login",   "github_username", "Email address", "Email"};
}

bool is_translated_header(const CsvRow& row, const CsvRow& next) {
  const std::vector<GradeItem> items = grade_items(row);
  return is_worksheet_header(row, next) ||
         std::ranges::count(items, Platform::blackboard, &GradeItem::platform) > 0;
}

bool is_translated_blackboard(const Sheet& sheet) {
  const std::vector<GradeItem> items = grade_items(sheet.header());
  return platform_of(sheet) == Platform::blackboard && !sheet.column({"Username"}) &&
         items.front().column > blackboard_username;
}

ColumnList id_columns_of(const Sheet& sheet, const std::optional<std::string>& chosen) {
  if (chosen) return sheet.columns({*chosen});
  ColumnList columns = sheet.columns(id_headings());
  if (is_translated_blackboard(sheet)) columns.insert(columns.begin(), blackboard_username);
  return columns;
}

void add_column(ColumnList& columns, std::optional<std::size_t> column) {
  if (column && std::ranges::count(columns, *column) == 0) columns.push_back(*column);
}

}  // namespace

Sheet read_class_sheet(const fs::path& file, const std::optional<std::string>& id_column) {
  return id_column ? Sheet(file, {*id_column}) : Sheet(file, id_headings(), is_translated_header);
}

std::set<std::string> ids_in(const Sheet& sheet, const std::optional<std::string>& id_column) {
  std::set<std::string> ids;
  for (const std::size_t column : id_columns_of(sheet, id_column)) {
    for (const CsvRow& row : sheet.rows()) ids.insert(id_key(row[column]));
  }
  ids.erase("");
  return ids;
}

Roster::Roster(Sheet sheet, const RosterOptions& options)
    : sheet_(std::move(sheet)),
      source_(options.source),
      platform_(platform_of(sheet_)),
      id_column_is_chosen_(options.id_column.has_value()) {
  std::vector<std::string> names;
  names.reserve(options.submitters.size());
  for (const Student& student : options.submitters) names.push_back(student.name);
  fitting_columns_ = id_columns_of(sheet_, options.id_column);
  sheet_.decode_to_fit(names);

  if (platform_ == Platform::other)
    worksheet_ = find_worksheet(sheet_, source_, options.submitters);
  id_columns_ = fitting_columns_;
  for (const std::size_t column : id_columns_of(sheet_, {})) add_column(id_columns_, column);
  email_column_ = sheet_.column({"Email address", "Email"});
  if (worksheet_) {
    platform_ = Platform::moodle;
    if (!email_column_) email_column_ = worksheet_->email;
    add_column(id_columns_, worksheet_->id);
    add_column(id_columns_, email_column_);
  }
  if (id_columns_.empty()) {
    sheet_.refuse(fmt::format(
        "no row is a header with one of these columns: {}; name the ids' column with --id-column",
        fmt::join(id_headings(), ", ")));
  }
  find_name_columns();
  if (!id_column_is_chosen_) choose_id_columns();
}

void Roster::find_name_columns() {
  name_parts_ = sheet_.columns({"Student", "Full name", "Name"});
  name_parts_.resize(std::min<std::size_t>(name_parts_.size(), 1));
  if (name_parts_.empty() && worksheet_) add_column(name_parts_, worksheet_->name);
  if (name_parts_.empty()) name_parts_ = sheet_.columns({"First name", "Last name", "Surname"});
  if (name_parts_.empty() && is_translated_blackboard(sheet_)) name_parts_ = {1, 0};
  name_columns_ =
      sheet_.columns({"Student", "Full name", "Name", "First name", "Last name", "Surname"});
  for (const std::size_t column : name_parts_) add_column(name_columns_, column);
}

// Canvas and Moodle number people for themselves, and their numbers mean nothing elsewhere.
void Roster::choose_id_columns() {
  ColumnList numbered;
  if (worksheet_) numbered = {worksheet_->id};
  if (platform_ == Platform::canvas) numbered = sheet_.columns({"ID"});
  add_column(numbered, sheet_.column({"canvas_user_id"}));
  const auto all_but = [&](const ColumnList& unfit) {
    ColumnList columns = id_columns_;
    std::erase_if(columns, [&](std::size_t each) { return std::ranges::count(unfit, each) > 0; });
    return columns;
  };
  const bool is_own = worksheet_ ? source_ == Platform::moodle : source_ == Platform::canvas;
  if (source_ == Platform::other) {
    fitting_columns_ = id_columns_;
  } else if (is_own && !numbered.empty()) {
    fitting_columns_ = numbered;
  } else if (source_ == Platform::blackboard && platform_ == Platform::blackboard) {
    fitting_columns_ = {sheet_.column({"Username"}).value_or(id_columns_.front())};
  } else if (source_ == Platform::canvas || source_ == Platform::anonymous_canvas ||
             source_ == Platform::moodle) {
    ColumnList unfit =
        sheet_.columns({"SIS User ID", "SIS Login ID", "ID number", "OrgDefinedId", "Student ID"});
    unfit.insert(unfit.end(), numbered.begin(), numbered.end());
    fitting_columns_ = all_but(unfit);
  } else {
    fitting_columns_ = all_but(numbered);
    unlikely_columns_ = numbered;
  }
}

std::string Roster::id_in(const CsvRow& row, std::size_t column) const {
  if (worksheet_ && column == worksheet_->id) return worksheet_->participant(row);
  const std::string id = without_zero_fraction(row[column]);
  return platform_ == Platform::brightspace && id.starts_with('#') ? id.substr(1) : id;
}

Student Roster::person(const CsvRow& row, std::size_t id_column) const {
  Student person{printable(id_in(row, id_column)), "", email_column_ ? row[*email_column_] : ""};
  for (const std::size_t column : name_parts_) {
    person.name = trim(person.name + " " + printable(row[column]));
  }
  for (const std::size_t column : id_columns_) {
    if (!row[column].empty()) person.aliases.push_back(row[column]);
  }
  if (worksheet_) person.participant = worksheet_->participant(row);
  return person;
}

RowMatching Roster::match_in(std::size_t column, const std::vector<Student>& students) const {
  std::multimap<std::string, std::size_t> rows_by_key;
  for (std::size_t row = 0; row < sheet_.rows().size(); ++row) {
    const std::string key = id_key(id_in(sheet_.rows()[row], column));
    const std::string whole = id_key(sheet_.rows()[row][column]);
    if (!key.empty()) rows_by_key.emplace(key, row);
    if (whole != key) rows_by_key.emplace(whole, row);
  }
  RowMatching matching{column};
  for (std::size_t i = 0; i < students.size(); ++i) {
    std::set<std::size_t> rows;
    for (const std::string& id : {students[i].id, students[i].email}) {
      const auto [begin, end] = rows_by_key.equal_range(id_key(id));
      for (auto found = begin; found != end; ++found) rows.insert(found->second);
    }
    const auto name_in = [&](std::size_t row) { return person(sheet_.rows()[row], column).name; };
    // Such as "007" and "7".
    if (rows.size() > 1 && std::ranges::any_of(rows, [&](std::size_t row) {
          return name_in(row) != name_in(*rows.begin());
        })) {
      std::erase_if(rows, [&](std::size_t row) {
        return id_in(sheet_.rows()[row], column) != students[i].id;
      });
      if (rows.size() != 1) {
        matching.notes.push_back(students[i].label() +
                                 ": not filled in, as several people's rows have this id.");
        continue;
      }
    }
    for (const std::size_t row : rows) matching.students_by_row[row].push_back(i);
  }
  return matching;
}

RowMatching Roster::best_match(const ColumnList& columns,
                               const std::vector<Student>& students) const {
  if (columns.empty()) return {id_columns_.front()};
  std::vector<RowMatching> matchings;
  for (const std::size_t column : columns) matchings.push_back(match_in(column, students));
  const RowMatching& best = *std::ranges::max_element(
      matchings, {}, [](const RowMatching& each) { return each.students_by_row.size(); });
  for (const CsvRow& row : sheet_.rows()) {
    if (!is_rounded_id(row[best.id_column])) continue;
    sheet_.refuse(row, fmt::format("a spreadsheet has rounded the id to {}; export the sheet "
                                   "again, or format the column '{}' as text",
                                   row[best.id_column], sheet_.header()[best.id_column]));
  }
  for (const RowMatching& other : matchings) {
    if (other.students_by_row.size() == best.students_by_row.size() &&
        other.students_by_row != best.students_by_row) {
      sheet_.refuse(
          fmt::format("the submissions' ids fit the columns '{}' and '{}' equally well; choose "
                      "with --id-column",
                      sheet_.header()[best.id_column], sheet_.header()[other.id_column]));
    }
  }
  return best;
}

// One person may have changed their name. If no name agrees, the numbers are of something else,
// as those of Moodle's groups are.
void Roster::compare_names(RowMatching& matching, const std::vector<Student>& students) const {
  std::vector<std::string> clashes;
  bool any_agree = false;
  for (const auto& [row, found] : matching.students_by_row) {
    const Student& student = students[found.front()];
    const std::string listed = person(sheet_.rows()[row], matching.id_column).name;
    const bool is_blind = worksheet_ && !worksheet_->participant_word.empty() &&
                          squashed(student.name).ends_with(worksheet_->participant_word);
    any_agree |= names_agree(student.name, listed);
    if (!is_blind && names_clash(student.name, listed)) {
      clashes.push_back(fmt::format("The submission of '{}' has the number of '{}', {}",
                                    student.name, listed, student.id));
    }
  }
  if (!any_agree && !clashes.empty()) {
    sheet_.refuse(
        "no submission has the name that its row has. " + clashes.front() +
        ". If groups handed in, the sheet needs its column of groups; else download both again");
  }
  for (const std::string& clash : clashes)
    matching.notes.push_back(clash + ", and counts as theirs.");
}

RowMatching Roster::match(const std::vector<Student>& students) const {
  if (source_ == Platform::brightspace && !id_column_is_chosen_) {
    return match_by_name(*this, students);
  }
  RowMatching matching = best_match(fitting_columns_, students);
  const bool is_unlikely = matching.students_by_row.empty() && !unlikely_columns_.empty();
  if (is_unlikely) matching = best_match(unlikely_columns_, students);
  if (is_unlikely || (source_ == Platform::moodle && worksheet_)) compare_names(matching, students);
  return matching;
}

}  // namespace grader
