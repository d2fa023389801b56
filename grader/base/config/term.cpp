#include "config/term.hpp"

#include <fmt/format.h>

#include <set>

#include "config/time_text.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Gives the setting's file and line to what `read` throws.
template <typename Read>
void read_text_of(const Setting& setting, Read read) {
  const std::string text = setting.text();
  try {
    read(text);
  } catch (const InputError& error) {
    setting.fail(error.what());
  }
}

// A key stays behind with nothing under it when its last entry is taken out.
std::vector<Setting> entries_under(const Setting& file, std::string_view key) {
  const std::optional<Setting> section = file.find(key);
  return section && !section->is_empty() ? section->children() : std::vector<Setting>{};
}

std::vector<ManualItem> read_manual_items(const Setting& file) {
  constexpr std::size_t longest_name = 100;
  // An item is a column of the adjustments sheet, whose headings are read in any case.
  const std::set<std::string> own_columns = {"id",  "name",      "score", "add",
                                             "due", "submitted", "reason"};
  std::set<std::string> seen;
  std::vector<ManualItem> items;
  for (const Setting& entry : entries_under(file, "manual")) {
    const std::string name = trim(entry.key());
    if (name.empty() || printable(name, longest_name) != name ||
        name.find('\n') != std::string::npos) {
      entry.fail(fmt::format("an item's name must be one line of at most {} bytes", longest_name));
    }
    if (own_columns.contains(lower_case(name))) {
      entry.fail(fmt::format(
          "'{}' is a column of every adjustments sheet; give the item another name", name));
    }
    if (!seen.insert(lower_case(name)).second) {
      entry.fail(fmt::format("'{}' differs from another item only in its capitals", name));
    }
    items.push_back({name, entry.hundredths(1000, "points")});
  }
  return items;
}

}  // namespace

void read_term(const Setting& file, Assignment& assignment) {
  if (const auto course = file.find("course")) assignment.course = course->text();
  if (const auto zone = file.find("timezone")) {
    read_text_of(*zone, [&](const std::string& name) {
      require_time_zone(name);
      assignment.timezone = name;
    });
  }
  if (const auto due = file.find("due")) {
    read_text_of(*due, [&](const std::string& text) {
      assignment.due = parse_time(text, assignment.timezone, TimeOf::deadline);
    });
  }
  for (const Setting& entry : entries_under(file, "weights")) {
    assignment.weights.push_back({entry.key(), entry.hundredths(1000, "a weight"), entry.place()});
  }
  assignment.manual = read_manual_items(file);
}

}  // namespace grader
