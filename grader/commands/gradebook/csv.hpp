#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// CSV as RFC 4180 has it, with any separator and any line end. Each cell knows its place in the
// text, so that one can be changed and every other byte kept.
namespace grader {

struct CsvCell {
  std::string text;  // without its quotes, or the blanks round it
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct CsvRow {
  std::size_t line = 0;  // counted from 1
  std::vector<CsvCell> cells;

  // Empty past the end of a short row.
  const std::string& operator[](std::size_t column) const;
};

struct CsvTable {
  char separator = ',';
  std::vector<CsvRow> rows;
  std::optional<std::size_t> open_quote_line = {};  // of a quote that is never closed
};

CsvTable parse_csv(std::string_view text, char separator);

// Quoted if it needs to be.
std::string csv_cell(std::string_view text, char separator = ',');

// With an apostrophe in front, if a spreadsheet would otherwise run it as a formula.
std::string defused(std::string_view text);

}  // namespace grader
