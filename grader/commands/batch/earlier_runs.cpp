#include "batch/earlier_runs.hpp"

#include <nlohmann/json.hpp>

#include "batch/folder.hpp"
#include "gradebook/gradebook.hpp"
#include "report/json.hpp"
#include "report/view.hpp"
#include "report/wording.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// The first release did not record it. Only publishing shows a student such a check.
bool shows_withheld_checks(const BatchFiles& files) {
  std::error_code error;
  for (const fs::path& staff : fs::directory_iterator(files.root / "staff", error)) {
    if (staff.extension() != ".json") continue;
    try {
      const Report full = report_from_json(read_file(staff));
      const Report shown = report_from_json(read_file(files.root / "students" / staff.filename()));
      return shown.withheld_points() < student_view(full).withheld_points();
    } catch (const InputError&) {
      continue;
    }
  }
  return false;
}

// A file that cannot be read costs only the list of what changed.
std::map<std::string, std::string> scores_in(const fs::path& grades) {
  std::map<std::string, std::string> scores;
  try {
    const Sheet sheet(grades, {"id"});
    const std::size_t id = sheet.column({"id"}).value_or(0);
    const std::size_t score = sheet.column({"score"}).value_or(std::string::npos);
    for (const CsvRow& row : sheet.rows()) {
      const std::optional<double> number = sheet_number(row[score]);
      scores[id_key(row[id])] = number ? points_text(*number) : "";
    }
  } catch (const InputError&) {
    return {};
  }
  return scores;
}

MarkHistory history_in(const BatchFiles& files, const RosterOptions& sheet_options) {
  if (fs::exists(files.history())) return read_history(files.history());
  try {
    return history_from_copy(
        Roster(read_class_sheet(files.gradebook(), sheet_options.id_column), sheet_options));
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

EarlierRuns read_earlier_runs(const fs::path& folder, const std::string& title,
                              const RosterOptions& sheet_options) {
  const BatchFiles files{folder};
  std::error_code absent;
  if (!fs::exists(files.marker(), absent)) return {};
  const auto marker = nlohmann::json::parse(read_file(files.marker()), nullptr, false);
  EarlierRuns earlier{.history = history_in(files, sheet_options),
                      .scores = scores_in(files.grades())};
  if (marker.contains("title") && marker["title"].is_string() && marker["title"] != title) {
    earlier.other_title = marker["title"];
    earlier.history.last_filled.clear();
    return earlier;
  }
  earlier.published =
      marker.contains("published") ? marker["published"] == true : shows_withheld_checks(files);
  if (fs::exists(files.adjustments())) earlier.adjustments = files.adjustments();
  return earlier;
}

}  // namespace grader
