#include "common/sheet.hpp"

#include <charconv>
#include <cstdlib>
#include <system_error>

#include "common/text.hpp"

namespace hashlab::experiments {
namespace {

bool is_digits(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

}  // namespace

char separator_of(const std::vector<Line>& lines) {
  for (const char separator : {'\t', ';', ','}) {
    std::size_t having = 0;
    for (const Line& line : lines) having += cells_of(line.text, separator).size() > 1 ? 1 : 0;
    if (2 * having > lines.size()) return separator;
  }
  return '\0';
}

std::vector<std::string> cells_of(const std::string& line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') {
      quoted = !quoted;
    } else if (c == separator && !quoted) {
      cells.emplace_back();
    } else {
      cells.back() += c;
    }
  }
  for (std::string& cell : cells) cell = trimmed(cell);
  return cells;
}

std::optional<Key> whole_number(const std::string& cell) {
  std::string_view digits = cell;
  const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
  if (hexadecimal) digits.remove_prefix(2);
  // Not ".000", which may stand for thousands.
  for (const std::string_view fraction : {".0", ".00"}) {
    if (digits.ends_with(fraction)) digits.remove_suffix(fraction.size());
  }
  Key key = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, key, hexadecimal ? 16 : 10);
  if (error != std::errc() || stop != end) return std::nullopt;
  return key;
}

bool has_thousands_marks(const std::string& cell, char mark) {
  const std::vector<std::string> groups = split(cell, mark);
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (!is_digits(groups[i]) || groups[i].size() > 3 || (i > 0 && groups[i].size() < 3)) {
      return false;
    }
  }
  return groups.size() > 1;
}

bool looks_like_number(const std::string& cell) {
  if (cell.find_first_of("0123456789") == std::string::npos) return false;
  char* stop = nullptr;
  static_cast<void>(std::strtod(cell.c_str(), &stop));
  if (*stop == '\0') return true;
  for (const char mark : {',', '.', ' ', '\''}) {
    if (has_thousands_marks(cell, mark)) return true;
  }
  return false;
}

}  // namespace hashlab::experiments
