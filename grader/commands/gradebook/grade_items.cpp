#include "gradebook/grade_items.hpp"

#include <algorithm>
#include <optional>

#include "config/number.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t nowhere = std::string::npos;

std::optional<GradeItem> canvas_item(const std::string& heading) {
  const std::size_t open = heading.rfind('(');
  if (open == nowhere || !heading.ends_with(')')) return std::nullopt;
  const std::string number = heading.substr(open + 1, heading.size() - open - 2);
  if (!is_all_digits(number)) return std::nullopt;
  return GradeItem{
      .platform = Platform::canvas, .title = heading.substr(0, open), .number = number};
}

// The words in the brackets are translated.
std::optional<GradeItem> blackboard_item(const std::string& heading) {
  const std::size_t open = heading.rfind('[');
  const std::size_t colon = heading.find(':', open);
  const std::size_t close = heading.find(']', colon);
  if (close == nowhere) return std::nullopt;
  const std::string number = squashed(heading.substr(close));
  if (!is_all_digits(number) && squashed(heading.substr(open, colon - open)) != "totalpts") {
    return std::nullopt;
  }
  const std::string terms = trim(folded(heading.substr(colon + 1, close - colon - 1)));
  GradeItem item{.platform = Platform::blackboard,
                 .title = heading.substr(0, open),
                 .number = number,
                 .maximum = terms.substr(0, terms.find(' '))};
  const std::string display = trim(terms.substr(item.maximum.size()));
  if (!sheet_number(item.maximum)) {
    item.why_unfit = "is calculated by Blackboard";
  } else if (display == "percentage" || display == "letter" || display == "text" ||
             display.starts_with("complete")) {
    item.why_unfit = "is shown as " + display + "; set its primary display to Score";
  }
  return item;
}

std::optional<GradeItem> brightspace_item(const std::string& heading) {
  const std::string text = lower_case(heading);
  const std::size_t end = text.rfind("points grade");
  if (end == nowhere || end == 0) return std::nullopt;
  GradeItem item{.platform = Platform::brightspace, .title = heading.substr(0, end)};
  constexpr std::string_view label = "maxpoints:";
  if (const std::size_t at = text.find(label, end); at != nowhere) {
    const std::string rest = trim(text.substr(at + label.size()));
    item.maximum = rest.substr(0, rest.find_first_of(" >"));
  }
  for (const char* kind : {"<selectbox", "<passfail", "<formula", "<calculated"}) {
    if (text.find(kind, end) != nowhere) item.why_unfit = "is not a numeric grade item";
  }
  return item;
}

bool is_brightspace_grade(const std::string& heading) {
  const std::string text = squashed(heading);
  return std::ranges::any_of(std::vector{"pointsgrade", "textgrade", "weightedgrade",
                                         "schemesymbol", "numerator", "denominator"},
                             [&](const char* words) { return text.find(words) != nowhere; });
}

}  // namespace

std::vector<GradeItem> grade_items(const CsvRow& header) {
  std::vector<GradeItem> items;
  for (std::size_t column = 0; column < header.cells.size(); ++column) {
    for (const auto read : {canvas_item, blackboard_item, brightspace_item}) {
      std::optional<GradeItem> item = read(header[column]);
      if (!item) continue;
      item->column = column;
      items.push_back(std::move(*item));
      break;
    }
  }
  return items;
}

Platform platform_of(const Sheet& sheet) {
  if (sheet.column({"End-of-Line Indicator"})) return Platform::brightspace;
  const std::vector<GradeItem> items = grade_items(sheet.header());
  for (const GradeItem& item : items) {
    if (item.platform != Platform::canvas) return item.platform;
  }
  return !items.empty() && sheet.column({"ID"}) ? Platform::canvas : Platform::other;
}

std::set<std::size_t> imported_columns(const Sheet& sheet, std::size_t ours) {
  const Platform platform = platform_of(sheet);
  std::set<std::size_t> columns;
  if (platform == Platform::other) return columns;
  for (const GradeItem& item : grade_items(sheet.header())) {
    if (item.platform == platform) columns.insert(item.column);
  }
  // After the section come Canvas's notes, assignments, totals and overrides.
  const bool is_canvas_export =
      platform == Platform::canvas && sheet.column({"Student", "LastName"}) == 0;
  const std::size_t last_of_person = sheet.column({"Section"}).value_or(nowhere);
  for (std::size_t column = 0; column < sheet.header().cells.size(); ++column) {
    if ((is_canvas_export && column > last_of_person) ||
        (platform == Platform::brightspace && is_brightspace_grade(sheet.header()[column]))) {
      columns.insert(column);
    }
  }
  columns.erase(ours);
  return columns;
}

}  // namespace grader
