#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "gradebook/people.hpp"
#include "gradebook/sheet.hpp"
#include "gradebook/worksheet.hpp"

namespace grader {

// A sheet with a row for each student. Throws InputError.
Sheet read_class_sheet(const fs::path& file, const std::optional<std::string>& id_column = {});

// The id_key() of every id in it, of whatever kind.
std::set<std::string> ids_in(const Sheet& sheet, const std::optional<std::string>& id_column = {});

struct RowMatching {
  std::size_t id_column = 0;
  // For each row that names any of the students, their indices: one, unless an id is repeated.
  std::map<std::size_t, std::vector<std::size_t>> students_by_row = {};
  std::vector<std::string> notes = {};
};

struct RosterOptions {
  std::optional<std::string> id_column = {};  // the heading of the ids
  Platform source = Platform::other;          // of the export
  std::vector<Student> submitters = {};
};

// Who a sheet's rows are about.
class Roster {
 public:
  Roster(Sheet sheet, const RosterOptions& options);

  const Sheet& sheet() const { return sheet_; }
  const std::optional<Worksheet>& worksheet() const { return worksheet_; }
  Platform platform() const { return platform_; }
  Platform source() const { return source_; }
  const std::vector<std::size_t>& id_columns() const { return id_columns_; }
  // Students may have typed these themselves.
  const std::vector<std::size_t>& name_columns() const { return name_columns_; }

  // The id is empty if the row is about nobody, as "Points Possible" is.
  Student person(const CsvRow& row, std::size_t id_column) const;

  // By the column in which the export's platform keeps its ids, or else by the one that names the
  // most students. Throws InputError if two do equally well and disagree, if a spreadsheet has
  // spoilt the ids, or if the names show that the numbers only look alike.
  RowMatching match(const std::vector<Student>& students) const;

 private:
  void find_name_columns();
  void choose_id_columns();
  std::string id_in(const CsvRow& row, std::size_t column) const;
  RowMatching match_in(std::size_t column, const std::vector<Student>& students) const;
  RowMatching best_match(const std::vector<std::size_t>& columns,
                         const std::vector<Student>& students) const;
  void compare_names(RowMatching& matching, const std::vector<Student>& students) const;

  Sheet sheet_;
  Platform source_;
  Platform platform_;
  bool id_column_is_chosen_;
  std::optional<Worksheet> worksheet_;
  std::vector<std::size_t> id_columns_;
  std::vector<std::size_t> name_columns_;
  std::vector<std::size_t> name_parts_;  // joined, they give one name
  std::optional<std::size_t> email_column_;
  std::vector<std::size_t> fitting_columns_;   // may hold the export's kind of id
  std::vector<std::size_t> unlikely_columns_;  // are tried if those fit nobody
};

}  // namespace grader
