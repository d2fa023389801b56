#include "common/keys.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <hashlab/random.hpp>
#include <stdexcept>

#include "common/sheet.hpp"
#include "common/text.hpp"

namespace hashlab::experiments {
namespace {

constexpr std::size_t fewest_keys = 20;
constexpr std::size_t most_keys = 1000;
// Enough lines to tell what kind of file it is.
constexpr std::size_t sampled_lines = 200;
constexpr std::size_t most_columns = 50;

[[noreturn]] void refuse(const Line& line, const std::string& why) {
  throw std::runtime_error("line " + std::to_string(line.number) + ": " + why);
}

std::string in_quotes(const std::string& text) {
  constexpr std::size_t longest = 40;
  return '"' + text.substr(0, longest) + (text.size() > longest ? "...\"" : "\"");
}

void add_key(Keys& keys, Key number, const std::string& text) {
  if (std::find(keys.numbers.begin(), keys.numbers.end(), number) != keys.numbers.end()) return;
  keys.numbers.push_back(number);
  keys.texts.push_back(text);
}

// Leaves out blank lines, a spreadsheet's empty rows, and the code fence round a pasted list.
std::vector<Line> lines_with_keys(const std::string& text) {
  std::vector<Line> lines;
  std::size_t number = 0;
  for (const std::string& line : lines_of(text)) {
    ++number;
    const bool blank = trimmed(line).find_first_not_of(",;\t\" \x1a") == std::string::npos;
    if (!blank && !line.starts_with("```")) lines.push_back({number, line});
  }
  // A list typed on one line.
  if (lines.size() == 1) {
    const char separator = separator_of(lines);
    const Line only = lines[0];
    lines.clear();
    for (const std::string& cell : cells_of(only.text, separator == '\0' ? ' ' : separator)) {
      if (!cell.empty()) lines.push_back({only.number, cell});
    }
  }
  return lines;
}

std::string cell_at(const Line& line, char separator, std::size_t column) {
  const std::vector<std::string> cells = cells_of(line.text, separator);
  return column < cells.size() ? cells[column] : "";
}

// A column of marks or prices is passed over, but not one of keys that a spreadsheet has rounded
// to 1.2E+19: that must be reported.
bool may_be_key(const std::string& cell) {
  const double value = std::strtod(cell.c_str(), nullptr);
  return looks_like_number(cell) && (value == std::floor(value) || has_thousands_marks(cell, '.'));
}

std::optional<std::size_t> first_column(const std::vector<Line>& sample, char separator,
                                        bool (*fits)(const std::string&)) {
  std::vector<std::size_t> numbers(most_columns);
  for (const Line& line : sample) {
    const std::vector<std::string> cells = cells_of(line.text, separator);
    for (std::size_t column = 0; column < std::min(cells.size(), most_columns); ++column) {
      if (fits(cells[column])) ++numbers[column];
    }
  }
  for (std::size_t column = 0; column < most_columns; ++column) {
    if (2 * numbers[column] > sample.size()) return column;
  }
  return std::nullopt;
}

void refuse_thousands_commas(const std::vector<Line>& sample) {
  const auto grouped = [](const Line& line) {
    return has_thousands_marks(trimmed(line.text), ',');
  };
  const auto count = static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), grouped));
  if (2 * count <= sample.size()) return;
  const Line& first = *std::find_if(sample.begin(), sample.end(), grouped);
  refuse(first, in_quotes(first.text) + " may be one number or several. Remove the commas, or " +
                    "put semicolons between columns");
}

Keys numbers_in(const std::vector<Line>& lines, char separator, std::size_t column) {
  Keys keys;
  std::size_t first_line = 0;
  for (const Line& line : lines) {
    if (keys.numbers.size() == most_keys) break;
    const std::string cell = cell_at(line, separator, column);
    const bool heading = first_line == 0 && !looks_like_number(cell);
    if (heading || cell.empty()) continue;
    const std::optional<Key> key = whole_number(cell);
    if (!key) {
      refuse(line, in_quotes(cell) + " is not a key. In a file of numbers, each must be whole, " +
                       "from 0 to 2^64 - 1, and written with digits alone");
    }
    if (first_line == 0) first_line = line.number;
    add_key(keys, *key, std::to_string(*key));
  }
  keys.description = "numbers";
  if (separator != '\0') keys.description += " from column " + std::to_string(column + 1);
  keys.description += ", starting at line " + std::to_string(first_line);
  return keys;
}

Keys texts_in(const std::vector<Line>& lines) {
  Keys keys;
  for (const Line& line : lines) {
    if (keys.numbers.size() == most_keys) break;
    const std::string text = trimmed(line.text);
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(character_length(rest))) {
      if (character_length(rest) == 0 || rest[0] == '\0') {
        refuse(line, "this is not UTF-8 text. Save the file as plain text or CSV, in UTF-8");
      }
    }
    Key digest = 0;
    for (const char byte : text) digest = Random(digest ^ static_cast<unsigned char>(byte))();
    add_key(keys, digest, text);
  }
  keys.description = "lines of text";
  return keys;
}

Keys keys_in(const std::string& text) {
  const std::vector<Line> lines = lines_with_keys(text);
  const auto count = static_cast<std::ptrdiff_t>(std::min(lines.size(), sampled_lines));
  const std::vector<Line> sample(lines.begin(), lines.begin() + count);
  refuse_thousands_commas(sample);
  const char separator = separator_of(sample);
  std::optional<std::size_t> column = first_column(sample, separator, may_be_key);
  if (!column) column = first_column(sample, separator, looks_like_number);
  Keys keys = column ? numbers_in(lines, separator, *column) : texts_in(lines);
  if (keys.numbers.size() < fewest_keys) {
    throw std::runtime_error("the experiments need 20 distinct keys, one a line, and it has " +
                             std::to_string(keys.numbers.size()));
  }
  return keys;
}

}  // namespace

Keys made_up_keys() {
  Keys keys;
  Random random(1);
  Key address = 0x5600'0000'0000;
  while (keys.numbers.size() < most_keys) {
    address += 16 * (1 + random.below(8));
    add_key(keys, address, std::to_string(address));
  }
  keys.description =
      "1000 made-up memory addresses, all multiples of 16. To try your own, save them as keys.txt "
      "beside CMakeLists.txt, one a line";
  return keys;
}

Keys read_keys(const std::string& path) {
  const std::string text = read_text(path);
  try {
    Keys keys = keys_in(text);
    keys.description = std::to_string(keys.numbers.size()) + " distinct " + keys.description +
                       ", of " + path.substr(path.find_last_of("/\\") + 1) + ". The first is " +
                       in_quotes(keys.texts[0]);
    return keys;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(path + ": " + error.what());
  }
}

}  // namespace hashlab::experiments
