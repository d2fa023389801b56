#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "gradebook/csv.hpp"
#include "gradebook/names.hpp"
#include "support/encoding.hpp"
#include "support/files.hpp"

namespace grader {

// A table with a header, as a spreadsheet saves it: in any encoding, with any separator, and
// perhaps below a title. Headings are compared without regard to case, spaces and underscores.
class Sheet {
 public:
  // New text, by index into rows() and column.
  using Changes = std::map<std::pair<std::size_t, std::size_t>, std::string>;

  // Given a row and the next that is not empty.
  using HeaderTest = std::function<bool(const CsvRow&, const CsvRow&)>;

  // The header is the first row that has one of `headings`, or else the first to pass the test.
  // Throws InputError.
  Sheet(const fs::path& file, const std::vector<std::string>& headings,
        const HeaderTest& is_translated_header = {});

  // An old code page cannot be told from Windows-1252 by its bytes. This reads the cells again in
  // the one that brings out the most of these names.
  void decode_to_fit(const std::vector<std::string>& names);

  const CsvRow& header() const { return header_; }
  // Below the header, without those that repeat it.
  const std::vector<CsvRow>& rows() const { return rows_; }
  char separator() const { return separator_; }
  Encoding encoding() const { return encoding_; }

  // Those that have one of the headings, in the order of the headings.
  std::vector<std::size_t> columns(const std::vector<std::string>& headings) const;
  std::optional<std::size_t> column(const std::vector<std::string>& headings) const;

  // A cell as changed() must be given it, whatever decode_to_fit() has done.
  std::string stored_text(const CsvCell& cell) const;

  // The file's bytes, with only those cells changed and those columns left out.
  std::string changed(const Changes& changes, const std::set<std::size_t>& left_out = {}) const;

  // Throws an InputError that starts with the file's name, and the row's line.
  [[noreturn]] void refuse(const std::string& reason) const;
  [[noreturn]] void refuse(const CsvRow& row, const std::string& reason) const;

 private:
  void load(const fs::path& file);
  bool take_rows(char separator, const HeaderTest& is_header);
  void index_columns();
  void require_aligned_rows() const;

  std::string name_;
  Encoding encoding_;
  std::string text_;
  char separator_ = ',';
  CsvRow header_;
  std::multimap<std::string, std::size_t> columns_;  // by squashed heading
  std::vector<CsvRow> rows_;
  std::vector<CsvRow> repeated_headers_;
};

// Reads "9.5", "9,5" and "1.000,50" alike.
std::optional<double> sheet_number(std::string text);

}  // namespace grader
