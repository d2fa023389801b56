#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gradebook/people.hpp"
#include "gradebook/sheet.hpp"

// Moodle's grading worksheet. Every heading is translated, but the columns keep their order:
//
//   identifier, [full name, other ids...], status, [opens, due, cut-off], [group], [marker],
//   grade, maximum or scale, [workflow state], can be changed, submitted, [text], graded, ...
namespace grader {

struct Worksheet {
  std::size_t id = 0;
  std::string participant_word = {};  // squashed; it comes before the number
  std::optional<std::size_t> name = {};
  std::optional<std::size_t> email = {};
  std::optional<std::size_t> group = {};
  std::optional<std::size_t> grade = {};
  std::optional<std::size_t> maximum = {};
  std::optional<std::size_t> can_change = {};
  std::optional<std::size_t> submitted = {};
  bool has_scale = false;  // in place of a maximum
  // In a language whose "no" is not known, the two words of the column `can_change`.
  std::vector<std::string> unknown_lock_words = {};

  // "7001", of "Teilnehmer/in7001". Any other cell is given back as it is.
  std::string participant(const CsvRow& row) const;
  bool is_locked(const CsvRow& row) const;
  // The date of an override or an extension, as it is written. Empty if the row has none.
  std::string own_due(const CsvRow& row) const;
};

// Whether `row` could be a worksheet's header in some language.
bool is_worksheet_header(const CsvRow& row, const CsvRow& next);

// Nothing if the sheet is of another kind. The names of the `submitters` show which column holds
// the groups.
std::optional<Worksheet> find_worksheet(const Sheet& sheet, Platform source,
                                        const std::vector<Student>& submitters);

}  // namespace grader
