#include "gradebook/csv.hpp"

#include <algorithm>

namespace grader {
namespace {

// Spreadsheets leave no-break and zero-width spaces where people see none.
std::string_view without_blanks(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : {" ", "\t", "\u00A0", "\u200B", "\uFEFF"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

class CsvParser {
 public:
  CsvParser(std::string_view text, char separator) : text_(text), table_{separator, {}} {}

  CsvTable parse() && {
    while (at_ < text_.size()) {
      CsvRow row{line_, {read_cell()}};
      while (take(table_.separator)) row.cells.push_back(read_cell());
      table_.rows.push_back(std::move(row));
      take('\r');
      take('\n');
      ++line_;
    }
    return std::move(table_);
  }

 private:
  bool take(char wanted) {
    const bool found = at_ < text_.size() && text_[at_] == wanted;
    if (found) ++at_;
    return found;
  }

  CsvCell read_cell() {
    const std::size_t begin = at_;
    while (take(' ')) continue;
    std::string value = take('"') ? read_quoted() : "";
    const char ends[] = {table_.separator, '\r', '\n', '\0'};
    const std::size_t end = std::min(text_.find_first_of(ends, at_), text_.size());
    value += text_.substr(at_, end - at_);
    at_ = end;
    return {std::string(without_blanks(value)), begin, end};
  }

  std::string read_quoted() {
    const std::size_t first_line = line_;
    std::string value;
    while (at_ < text_.size()) {
      const char next = text_[at_++];
      if (next == '"' && !take('"')) return value;
      if (next == '\n') ++line_;
      value += next;
    }
    table_.open_quote_line = first_line;
    return value;
  }

  std::string_view text_;
  CsvTable table_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
};

}  // namespace

const std::string& CsvRow::operator[](std::size_t column) const {
  static const std::string nothing;
  return column < cells.size() ? cells[column].text : nothing;
}

CsvTable parse_csv(std::string_view text, char separator) {
  return CsvParser(text, separator).parse();
}

std::string csv_cell(std::string_view text, char separator) {
  // Semicolons and tabs too: a spreadsheet may split on them, and find a formula behind one.
  if (text.find_first_of(std::string("\";\t\r\n") + separator) == std::string_view::npos) {
    return std::string(text);
  }
  std::string cell = "\"";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

std::string defused(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  const bool runs = first != std::string_view::npos && text.find_first_of("=+-@", first) == first;
  return (runs ? "'" : "") + std::string(text);
}

}  // namespace grader
