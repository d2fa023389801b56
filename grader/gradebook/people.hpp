#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gradebook/sheet.hpp"

// Who a sheet's rows are about. People are matched by id or email address, never by name.
namespace grader {

struct Student {
  std::string id;
  std::string name;
  std::string email = {};

  // "name (id)"
  std::string label() const;
};

// The same for every spelling of one id: "Participant 7", "007" and "7.0".
std::string id_key(std::string_view id);

// The headings under which ids are looked for: `chosen`, or else those of Canvas and Moodle.
std::vector<std::string> id_headings(const std::optional<std::string>& chosen = {});

// The columns of names, which students may have typed themselves.
std::vector<std::size_t> name_columns(const Sheet& sheet);

// The id is empty if the row is about nobody, as "Points Possible" is.
Student student_in(const Sheet& sheet, const CsvRow& row, std::size_t id_column);

struct RowMatching {
  std::size_t id_column = 0;
  // For each row that names any of the students, their indices: one, unless an id is repeated.
  std::map<std::size_t, std::vector<std::size_t>> students_by_row;
};

// By the column that names the most students. Throws InputError if two do equally well and
// disagree, or if a spreadsheet has spoilt its ids.
RowMatching match_rows(const Sheet& sheet, const std::vector<std::string>& headings,
                       const std::vector<Student>& students);

}  // namespace grader
