#include "batch/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "config/number.hpp"
#include "gradebook/csv.hpp"
#include "report/wording.hpp"
#include "support/digest.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// The id itself if that is safe. `taken` is in lower case, for file systems that ignore case.
std::string unique_report_name(const std::string& id, std::set<std::string>& taken) {
  constexpr std::size_t longest = 64;
  std::string name = id.substr(0, longest);
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool is_mark = i > 0 && std::string_view("._-@").find(name[i]) != std::string_view::npos;
    if (!is_mark && std::isalnum(static_cast<unsigned char>(name[i])) == 0) name[i] = '_';
  }
  if (name != id || name.empty()) name += "_" + digest({id}).substr(0, 8);
  std::string unique = name;
  for (int copy = 2; !taken.insert(lower_case(unique)).second; ++copy) {
    unique = fmt::format("{}~{}", name, copy);
  }
  return unique;
}

// Numbers in their own order, and before other ids.
auto id_order(const std::string& id) {
  const bool is_number = id.empty() || is_all_digits(id);
  return std::tuple(!is_number, is_number ? id.size() : 0, id);
}

std::vector<std::string> concerns_about(const Report& report) {
  std::vector<std::string> concerns = report.staff_notes;
  std::map<Status, std::set<std::string>> exercises;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || (check.extra_credit && check.status == Status::missing)) continue;
      exercises[check.status].insert(check.exercise);
    }
  }
  for (const auto& [status, words] : {std::pair(Status::grader_error, "The grader failed on"),
                                      std::pair(Status::build_error, "Does not compile:"),
                                      std::pair(Status::missing, "No file was found for")}) {
    if (!exercises.contains(status)) continue;
    concerns.push_back(fmt::format("{} {}.", words, fmt::join(exercises[status], ", ")));
  }
  if (concerns.empty() && report.score() == 0) {
    concerns.emplace_back("Nothing earned a point. Were the stubs handed in by mistake?");
  }
  return concerns;
}

// As when each file is a pointer to one that is kept elsewhere.
bool found_no_file(const Report& report) {
  return std::ranges::all_of(report.parts, [](const PartResult& part) {
    return std::ranges::all_of(
        part.checks, [](const CheckResult& check) { return check.status == Status::missing; });
  });
}

std::string sum_cells(const StudentResult& result, std::size_t manual_items) {
  std::string text;
  for (const double points : {result.sum.earned, result.sum.late, result.sum.adjusted}) {
    text += "," + (result.score ? points_text(points) : "");
  }
  text += "," + (result.lateness ? std::to_string(result.lateness->days) : "");
  for (std::size_t item = 0; item < manual_items; ++item) {
    const auto score = item < result.manual.size() ? result.manual[item].score : std::nullopt;
    text += "," + (score ? points_text(*score) : "");
  }
  return text;
}

}  // namespace

std::string standing_name(Standing standing) {
  constexpr const char* names[] = {"graded", "duplicate", "unusable", "grader_error",
                                   "no_submission"};
  return names[static_cast<int>(standing)];
}

ClassResults::ClassResults(const std::vector<Upload>& uploads, const Report& blank)
    : outline(blank), students_of_upload_(uploads.size()) {
  std::vector<std::pair<const Student*, std::size_t>> order;
  std::map<std::string, int> uses;
  for (std::size_t upload = 0; upload < uploads.size(); ++upload) {
    for (const Student& student : uploads[upload].students) {
      order.emplace_back(&student, upload);
      ++uses[id_key(student.id)];
    }
  }
  std::stable_sort(order.begin(), order.end(), [](const auto& a, const auto& b) {
    return id_order(a.first->id) < id_order(b.first->id);
  });
  std::set<std::string> taken;
  students.reserve(order.size());
  for (const auto& [student, upload] : order) {
    students_of_upload_[upload].push_back(students.size());
    students.push_back({.student = *student,
                        .report_name = unique_report_name(student->id, taken),
                        .late = uploads[upload].late,
                        .concerns = uploads[upload].concerns});
    if (uploads[upload].is_absence) students.back().standing = Standing::no_submission;
    if (uses[id_key(student->id)] > 1) {
      students.back().standing = Standing::duplicate;
      students.back().concerns.emplace_back("Another submission has the same id.");
    }
  }
}

void ClassResults::record(std::size_t upload, const Report& report,
                          const std::optional<std::string>& why_unusable,
                          const std::vector<std::string>& more_concerns) {
  if (!why_unusable) tally(report);
  auto concerns = why_unusable ? std::vector{*why_unusable} : concerns_about(report);
  concerns.insert(concerns.end(), more_concerns.begin(), more_concerns.end());
  for (const std::size_t index : students_of_upload_[upload]) {
    StudentResult& result = students[index];
    result.nothing_graded = why_unusable || found_no_file(report);
    if (!result.nothing_graded) result.causes = share(first_causes(report));
    if (result.standing != Standing::no_submission) {
      result.concerns.insert(result.concerns.end(), concerns.begin(), concerns.end());
      if (result.nothing_graded) result.standing = Standing::unusable;
    }
    if (report.has_grader_error()) {
      result.standing = Standing::grader_error;
      continue;
    }
    result.score = report.score();
    for (const PartResult& part : report.parts) result.part_scores.push_back(part.score());
  }
}

void ClassResults::record_mark(std::size_t student, const Report& personal) {
  StudentResult& result = students[student];
  result.sum = sum_of(personal);
  result.lateness = personal.late;
  result.manual = personal.manual;
  result.changes = personal.changes;
  if (result.score || result.sum.replaced) result.score = result.sum.final_score;
}

std::vector<const FirstCause*> ClassResults::share(const std::vector<FirstCause>& causes) {
  std::vector<const FirstCause*> shared;
  shared.reserve(causes.size());
  for (const FirstCause& cause : causes) shared.push_back(&*causes_.insert(cause).first);
  return shared;
}

double ClassResults::full_marks() const {
  const MarkSum sum = sum_of(outline);
  return sum.max_score + sum.unmarked;
}

void ClassResults::tally(const Report& report) {
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || check.status == Status::grader_error) continue;
      CheckTally& counts = tallies[check.id];
      counts.title = check.title;
      const bool failed = ran_and_failed(check.status);
      ++(check.status == Status::passed ? counts.passed : failed ? counts.failed : counts.not_run);
    }
  }
}

std::size_t ClassResults::count(Standing standing) const {
  return std::count_if(students.begin(), students.end(),
                       [&](const StudentResult& result) { return result.standing == standing; });
}

std::string grades_csv(const ClassResults& results) {
  const std::vector<ManualMark>& manual = results.outline.manual;
  const bool has_sums =
      !manual.empty() || std::ranges::any_of(results.students, [](const auto& each) {
        return each.lateness.has_value();
      });
  std::string text = "id,name,score,max_score,status";
  for (const PartResult& part : results.outline.parts) text += "," + csv_cell(defused(part.id));
  if (has_sums) text += ",earned,late,adjusted,late_days";
  for (const ManualMark& item : manual) text += "," + csv_cell(defused(item.name));
  text += '\n';
  for (const StudentResult& result : results.students) {
    text += fmt::format("{},{},{},{},{}", csv_cell(defused(result.student.id)),
                        csv_cell(defused(result.student.name)),
                        result.score ? points_text(*result.score) : "",
                        points_text(results.full_marks()), standing_name(result.standing));
    for (std::size_t part = 0; part < results.outline.parts.size(); ++part) {
      text += "," + (result.part_scores.empty() ? "" : points_text(result.part_scores.at(part)));
    }
    text += (has_sums ? sum_cells(result, manual.size()) : "") + '\n';
  }
  return text;
}

}  // namespace grader
