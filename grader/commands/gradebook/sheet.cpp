#include "gradebook/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "config/number.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::uintmax_t largest_sheet_mb = 16;

bool same_texts(const CsvRow& a, const CsvRow& b) {
  return std::equal(a.cells.begin(), a.cells.end(), b.cells.begin(), b.cells.end(),
                    [](const CsvCell& x, const CsvCell& y) { return x.text == y.text; });
}

bool is_empty_row(const CsvRow& row) {
  return std::ranges::all_of(row.cells, [](const CsvCell& cell) { return cell.text.empty(); });
}

}  // namespace

std::optional<double> sheet_number(std::string text) {
  const std::size_t mark = text.find_last_of(".,");
  if (mark != std::string::npos) {
    std::erase(text, text[mark] == ',' ? '.' : ',');
    std::replace(text.begin(), text.end(), ',', '.');
  }
  return parse_number(text);
}

Sheet::Sheet(const fs::path& file, const std::vector<std::string>& headings,
             const HeaderTest& is_translated_header)
    : name_(file) {
  load(file);
  std::set<std::string> wanted;
  for (const std::string& heading : headings) wanted.insert(squashed(heading));
  const HeaderTest has_a_heading = [&](const CsvRow& row, const CsvRow&) {
    return std::ranges::any_of(
        row.cells, [&](const CsvCell& cell) { return wanted.contains(squashed(cell.text)); });
  };
  for (const HeaderTest& test : {has_a_heading, is_translated_header}) {
    for (const char separator : {',', ';', '\t', '|'}) {
      if (test && take_rows(separator, test)) return;
    }
  }
  refuse(
      fmt::format("no row is a header with one of these columns: {}", fmt::join(headings, ", ")));
}

void Sheet::decode_to_fit(const std::vector<std::string>& names) {
  if (encoding_.charset != Charset::windows1252) return;
  const auto decoded = [&](std::string_view text, const char* code_page) {
    return from_code_page(from_utf8(text, encoding_).value_or(""), code_page);
  };
  const auto names_in = [&](const std::string& text) {
    const std::string all = squashed(text);
    return std::ranges::count_if(names, [&](const std::string& name) {
      return all.find(squashed(name)) != std::string::npos;
    });
  };
  const char* best = nullptr;
  auto most = names_in(text_);
  for (const char* code_page :
       {"windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255",
        "windows-1256", "windows-1257", "windows-1258", "windows-874", "windows-31j", "GBK", "Big5",
        "windows-949", "macintosh", "ibm-850"}) {
    const auto found = names_in(decoded(text_, code_page));
    if (found > most) best = code_page, most = found;
  }
  if (best == nullptr) return;
  const auto decode_row = [&](CsvRow& row) {
    for (CsvCell& cell : row.cells) {
      const std::string_view raw =
          std::string_view(text_).substr(cell.begin, cell.end - cell.begin);
      if (!raw.empty()) cell.text = parse_csv(decoded(raw, best), separator_).rows.at(0)[0];
    }
  };
  decode_row(header_);
  index_columns();
  std::ranges::for_each(rows_, decode_row);
}

void Sheet::load(const fs::path& file) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(file, error);
  if (!error && size > largest_sheet_mb << 20) {
    refuse(fmt::format("it is larger than {} MB", largest_sheet_mb));
  }
  if (fs::is_character_file(file, error)) refuse("it is a device, not a CSV file");
  const std::string bytes = read_file(file);
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    refuse("it is a workbook or an archive; save the sheet as CSV");
  }
  encoding_ = detect_encoding(bytes);
  text_ = to_utf8(bytes);
  if (trim(text_).empty()) refuse("it is empty");
}

bool Sheet::take_rows(char separator, const HeaderTest& is_header) {
  CsvTable table = parse_csv(text_, separator);
  auto header = std::find_if_not(table.rows.begin(), table.rows.end(), is_empty_row);
  while (header != table.rows.end()) {
    const auto next = std::find_if_not(header + 1, table.rows.end(), is_empty_row);
    if (header->cells.size() > 1 &&
        is_header(*header, next == table.rows.end() ? CsvRow{} : *next)) {
      break;
    }
    header = next;
  }
  if (header == table.rows.end()) return false;
  if (table.open_quote_line) {
    refuse({*table.open_quote_line, {}}, "a quotation mark is opened and never closed");
  }
  separator_ = separator;
  header_ = *header;
  index_columns();
  for (auto row = header + 1; row != table.rows.end(); ++row) {
    (same_texts(*row, header_) ? repeated_headers_ : rows_).push_back(std::move(*row));
  }
  require_aligned_rows();
  return true;
}

// A separator in an unquoted cell shifts the rest of the row, and a score would go astray. Empty
// cells at the end of every row do no harm.
void Sheet::require_aligned_rows() const {
  const std::size_t width = header_.cells.size();
  const bool some_row_fits = std::any_of(
      rows_.begin(), rows_.end(), [&](const CsvRow& row) { return row.cells.size() == width; });
  for (const CsvRow& row : rows_) {
    const auto last = std::find_if(row.cells.rbegin(), row.cells.rend(),
                                   [](const CsvCell& cell) { return !cell.text.empty(); });
    const auto used = static_cast<std::size_t>(row.cells.rend() - last);
    if (used > width || (used > 0 && some_row_fits && row.cells.size() > width)) {
      refuse(row, fmt::format("it has {} cells, and the header has {}; put quotation marks round "
                              "any cell that holds '{}'",
                              row.cells.size(), width, separator_));
    }
  }
}

std::vector<std::size_t> Sheet::columns(const std::vector<std::string>& headings) const {
  std::vector<std::size_t> found;
  for (const std::string& heading : headings) {
    const auto [begin, end] = columns_.equal_range(squashed(heading));
    for (auto column = begin; column != end; ++column) found.push_back(column->second);
  }
  return found;
}

void Sheet::index_columns() {
  columns_.clear();
  for (std::size_t column = 0; column < header_.cells.size(); ++column) {
    columns_.emplace(squashed(header_[column]), column);
  }
}

std::optional<std::size_t> Sheet::column(const std::vector<std::string>& headings) const {
  const std::vector<std::size_t> found = columns(headings);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::string Sheet::stored_text(const CsvCell& cell) const {
  const CsvTable table = parse_csv(text_.substr(cell.begin, cell.end - cell.begin), separator_);
  return table.rows.empty() ? "" : table.rows[0][0];
}

std::string Sheet::changed(const Changes& changes, const std::set<std::size_t>& left_out) const {
  // By line, each row's cells as they are written.
  std::map<std::size_t, std::pair<const CsvRow*, std::vector<std::string>>> written;
  const auto add_row = [&](const CsvRow& row) {
    auto& [source, cells] = written[row.line];
    source = &row;
    for (const CsvCell& cell : row.cells) {
      cells.push_back(text_.substr(cell.begin, cell.end - cell.begin));
    }
  };
  add_row(header_);
  std::ranges::for_each(repeated_headers_, add_row);
  std::ranges::for_each(rows_, add_row);
  for (const auto& [place, value] : changes) {
    std::vector<std::string>& cells = written.at(rows_.at(place.first).line).second;
    cells.resize(std::max(cells.size(), place.second + 1));
    cells[place.second] = csv_cell(value, separator_);
  }

  std::string text;
  std::size_t copied = 0;
  for (const auto& [line, row] : written) {
    text.append(text_, copied, row.first->cells.front().begin - copied);
    bool is_first = true;
    for (std::size_t column = 0; column < row.second.size(); ++column) {
      if (left_out.contains(column)) continue;
      if (!std::exchange(is_first, false)) text += separator_;
      text += row.second[column];
    }
    copied = row.first->cells.back().end;
  }
  text.append(text_, copied);
  return from_utf8(text, encoding_).value_or(text);
}

void Sheet::refuse(const std::string& reason) const { throw InputError(name_ + ": " + reason); }

void Sheet::refuse(const CsvRow& row, const std::string& reason) const {
  throw InputError(fmt::format("{}, line {}: {}", name_, row.line, reason));
}

}  // namespace grader
