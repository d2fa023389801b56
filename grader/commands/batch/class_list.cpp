#include "batch/class_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "gradebook/written_time.hpp"

namespace grader {
namespace {

using StudentKeys = std::set<std::string>;

// A spreadsheet may have turned Moodle's dates into 11/3/2026.
DateOrder date_order_in(const Sheet& sheet, std::size_t column) {
  std::vector<std::string> dates;
  dates.reserve(sheet.rows().size());
  for (const CsvRow& row : sheet.rows()) dates.push_back(row[column]);
  return shared_date_order(dates);
}

void take_times(Upload& upload, const Worksheet& worksheet, const CsvRow& row, DateOrder order) {
  if (upload.submitted.empty() && worksheet.submitted &&
      !squashed(row[*worksheet.submitted]).empty()) {
    upload.submitted = row[*worksheet.submitted];
    upload.date_order = order;
  }
  if (std::string due = worksheet.own_due(row); !due.empty()) upload.own_dues.push_back(due);
}

class WhoIsMeant {
 public:
  explicit WhoIsMeant(const std::vector<Student>& everyone) {
    for (const Student& student : everyone) {
      const std::string key = id_key(student.id);
      labels_[key] = student.label();
      for (const std::string& alias : student.aliases) by_alias_[id_key(alias)].insert(key);
      by_alias_[id_key(student.email)].insert(key);
      by_group_[id_key(student.group)].insert(key);
    }
  }

  // Says in `doubt` why it is nobody, or who else it might have been.
  StudentKeys find(const std::string& id, std::string& doubt) const {
    const std::string key = id_key(id);
    if (key.empty()) return doubt = "has no id", StudentKeys{};
    StudentKeys others = by_alias_.contains(key) ? by_alias_.at(key) : StudentKeys{};
    if (labels_.contains(key)) {
      others.erase(key);
      if (!others.empty()) {
        doubt = fmt::format("was applied to {}, though {} has that id in another column",
                            labels_.at(key), labels_.at(*others.begin()));
      }
      return {key};
    }
    if (others.size() == 1) return others;
    if (others.empty() && by_group_.contains(key)) return by_group_.at(key);
    doubt = others.empty() ? "matches nobody" : "matches several students, and was not applied";
    return {};
  }

 private:
  std::map<std::string, std::string> labels_;
  std::map<std::string, StudentKeys> by_alias_;
  std::map<std::string, StudentKeys> by_group_;
};

}  // namespace

std::vector<Student> learn_from_gradebook(ClassExport& exported, const Gradebook& gradebook) {
  std::vector<std::pair<Upload*, Student*>> places;
  for (Upload& upload : exported.uploads) {
    for (Student& student : upload.students) places.emplace_back(&upload, &student);
  }
  const Roster& roster = gradebook.roster();
  const std::optional<Worksheet>& worksheet = roster.worksheet();
  const DateOrder order = worksheet && worksheet->submitted
                              ? date_order_in(roster.sheet(), *worksheet->submitted)
                              : DateOrder::unknown;
  const RowMatching matching = gradebook.match(exported.students());
  std::vector<Student> absent;
  for (std::size_t index = 0; index < roster.sheet().rows().size(); ++index) {
    const CsvRow& row = roster.sheet().rows()[index];
    const Student listed = roster.person(row, matching.id_column);
    const auto found = matching.students_by_row.find(index);
    if (found == matching.students_by_row.end()) {
      if (!listed.id.empty() && !is_row_label(listed)) absent.push_back(listed);
      continue;
    }
    for (const std::size_t place : found->second) {
      const auto [upload, student] = places[place];
      student->listed_name = listed.name;
      student->participant = listed.participant;
      student->aliases.insert(student->aliases.end(), listed.aliases.begin(), listed.aliases.end());
      if (worksheet && exported.platform == Platform::moodle) {
        take_times(*upload, *worksheet, row, order);
      }
    }
  }
  return absent;
}

const std::vector<Adjustment>& ClassAdjustments::of(const Student& student) const {
  static const std::vector<Adjustment> none;
  const auto found = by_student.find(id_key(student.id));
  return found == by_student.end() ? none : found->second;
}

ClassAdjustments assign_adjustments(const Adjustments& adjustments, ClassExport& exported,
                                    const std::vector<Student>& absent) {
  std::vector<Student> everyone = exported.students();
  std::set<std::string> present;
  for (const Student& student : everyone) present.insert(id_key(student.id));
  everyone.insert(everyone.end(), absent.begin(), absent.end());
  const WhoIsMeant who(everyone);

  ClassAdjustments assigned{.notes = adjustments.notes};
  for (const Adjustment& row : adjustments.rows) {
    std::string doubt;
    const StudentKeys keys = who.find(row.id, doubt);
    for (const std::string& key : keys) assigned.by_student[key].push_back(row);
    if (doubt.empty() || (keys.empty() && is_row_label({row.id, ""}))) continue;
    assigned.notes.push_back(fmt::format("Line {}{} {}.", row.line,
                                         row.id.empty() ? "" : ", for '" + row.id + "',", doubt));
  }
  for (const auto& [key, rows] : assigned.by_student) require_consistent(rows, adjustments.file);
  for (const Student& person : absent) {
    if (std::ranges::any_of(assigned.of(person), &Adjustment::gives_points) &&
        present.insert(id_key(person.id)).second) {
      exported.uploads.push_back({.students = {person}, .items = {}, .is_absence = true});
    }
  }
  return assigned;
}

}  // namespace grader
