#include "gradebook/history.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/errors.hpp"

namespace grader {
namespace {

constexpr int history_format = 1;

bool has_mark(const ColumnMarks& marks, const ColumnMarks::value_type& mark) {
  const auto found = marks.find(mark.first);
  return found != marks.end() && found->second == mark.second;
}

std::ptrdiff_t differences(const ColumnMarks& a, const ColumnMarks& b) {
  return std::ranges::count_if(a, [&](const auto& mark) { return !has_mark(b, mark); }) +
         std::ranges::count_if(b, [&](const auto& mark) { return !a.contains(mark.first); });
}

// Of two that are equally near, the later.
const ColumnMarks& nearest_state(const std::vector<ColumnMarks>& states, const ColumnMarks& now) {
  return *std::ranges::min_element(
      states.rbegin(), states.rend(), {},
      [&](const ColumnMarks& state) { return differences(state, now); });
}

}  // namespace

ColumnMarks ColumnHistory::changed_by_hand(const ColumnMarks& now) const {
  if (states.empty()) return {};
  const ColumnMarks& imported = nearest_state(states, now);
  ColumnMarks changed = now;
  std::erase_if(changed, [&](const auto& mark) {
    return !has_mark(by_hand, mark) && (has_mark(imported, mark) || has_mark(states.back(), mark));
  });
  return changed;
}

bool ColumnHistory::lacks_last_run(const ColumnMarks& now) const {
  return !states.empty() && &nearest_state(states, now) != &states.back();
}

bool ColumnHistory::is_superseded(const std::string& sheet_digest) const {
  return std::ranges::count(sheets, sheet_digest) > 0 && sheets.back() != sheet_digest;
}

void ColumnHistory::add_state(const ColumnMarks& state) {
  std::erase(states, state);
  states.push_back(state);
}

std::string history_json(const MarkHistory& history) {
  nlohmann::json file{{"format", history_format},
                      {"last_filled", history.last_filled},
                      {"columns", nlohmann::json::object()}};
  for (const auto& [key, column] : history.columns) {
    file["columns"][key] = {
        {"states", column.states}, {"by_hand", column.by_hand}, {"sheets", column.sheets}};
  }
  return file.dump() + "\n";
}

MarkHistory read_history(const fs::path& file) {
  MarkHistory history;
  try {
    const auto stored = nlohmann::json::parse(read_file(file));
    if (stored.at("format") != history_format) {
      throw InputError(file.string() + " was written by a newer hashlab");
    }
    stored.at("last_filled").get_to(history.last_filled);
    for (const auto& [key, column] : stored.at("columns").items()) {
      column.at("states").get_to(history.columns[key].states);
      column.at("by_hand").get_to(history.columns[key].by_hand);
      column.at("sheets").get_to(history.columns[key].sheets);
    }
  } catch (const nlohmann::json::exception&) {
    throw InputError(file.string() + " is damaged. Remove it to go on: marks that differ from " +
                     "those in gradebook.csv then count as changed by hand");
  }
  return history;
}

}  // namespace grader
