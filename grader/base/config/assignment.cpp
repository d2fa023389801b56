#include "config/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <fstream>

#include "config/file_encoding.hpp"
#include "config/parts.hpp"
#include "config/setting.hpp"
#include "config/term.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

constexpr unsigned newest_format = 1;
constexpr std::size_t largest_file = std::size_t{128} * 1024;

// Each leaves `target` alone if the key is absent.
void read_optional(const Setting& parent, std::string_view key, double least, double most,
                   double& target) {
  if (const auto setting = parent.find(key)) target = setting->number(least, most);
}

void read_optional(const Setting& parent, std::string_view key, unsigned least, unsigned most,
                   unsigned& target) {
  if (const auto setting = parent.find(key)) target = setting->whole_number(least, most);
}

Limits read_limits(const Setting& section) {
  section.allow_only({"call_seconds", "memory_mb", "output_mb", "compile_seconds",
                      "compile_memory_mb", "total_seconds"});
  Limits limits;
  read_optional(section, "call_seconds", 0.1, 600, limits.call_seconds);
  read_optional(section, "memory_mb", 64, 65536, limits.memory_mb);
  read_optional(section, "output_mb", 1, 1024, limits.output_mb);
  read_optional(section, "compile_seconds", 1, 600, limits.compile_seconds);
  read_optional(section, "compile_memory_mb", 128, 65536, limits.compile_memory_mb);
  read_optional(section, "total_seconds", 1, 86400, limits.total_seconds);
  return limits;
}

LatePolicy read_late_policy(const Setting& section) {
  section.allow_only({"percent_per_day", "max_percent", "grace_minutes"});
  LatePolicy policy{.percent_per_day = section.require("percent_per_day").number(0, 100)};
  read_optional(section, "max_percent", 0, 100, policy.max_percent);
  read_optional(section, "grace_minutes", 0, 43200, policy.grace_minutes);
  return policy;
}

RateLimit read_rate_limit(const Setting& section) {
  section.allow_only({"submissions", "hours"});
  RateLimit limit{.submissions = section.require("submissions").whole_number(1, 10000)};
  read_optional(section, "hours", 0.01, 8760, limit.hours);
  return limit;
}

fs::path read_course_folder(const Setting& setting, const fs::path& assignment_file) {
  std::string typed = setting.text();
  const fs::path base = fs::absolute(assignment_file).parent_path();
  std::error_code error;
  // As someone on Windows would type it.
  if (!fs::exists(base / typed, error)) std::ranges::replace(typed, '\\', '/');
  fs::path folder = fs::canonical(base / typed, error);
  if (error || !fs::is_directory(folder)) {
    setting.fail(
        fmt::format("there is no folder {}. 'course_folder' is a path from the folder of "
                    "this file",
                    (base / typed).lexically_normal().string()));
  }
  if (folder == data_dir()) setting.fail("that is the built-in course; take this line out");
  const auto has = [&](const char* name) { return fs::is_directory(folder / name); };
  if (!has("handout") && !has("reference") && !has("grader")) {
    setting.fail(folder.string() + " holds none of the folders handout, reference and grader");
  }
  return folder;
}

// Before any other key is judged: a newer file may have keys that this version does not know.
void refuse_newer_format(const Setting& file) {
  const std::optional<Setting> format = file.find("format");
  if (!format) return;
  if (const unsigned version = format->whole_number(1, 1000000); version > newest_format) {
    format->fail(
        fmt::format("this file has format {}, and needs a newer hashlab; this one reads "
                    "format {}",
                    version, newest_format));
  }
}

}  // namespace

std::vector<std::string> visibility_names() {
  return {"visible", "after_due_date", "after_published", "hidden"};
}

std::vector<std::string> feedback_names() { return {"verdict", "hint", "reproduction"}; }

unsigned Limits::job_memory_mb() const { return std::max(compile_memory_mb, memory_mb); }

std::vector<ExercisePlan> Assignment::exercises() const {
  std::vector<ExercisePlan> all;
  for (const PartPlan& part : parts) {
    all.insert(all.end(), part.exercises.begin(), part.exercises.end());
  }
  return all;
}

std::vector<ExerciseId> Assignment::exercise_ids() const {
  std::vector<ExerciseId> ids;
  for (const ExercisePlan& exercise : exercises()) ids.push_back(exercise.id);
  return ids;
}

double Assignment::max_score() const {
  double sum = 0;
  for (const ExercisePlan& exercise : exercises()) {
    if (!exercise.extra_credit) sum += exercise.points;
  }
  return std::round(sum * 100) / 100;
}

double Assignment::full_marks() const {
  double sum = max_score();
  for (const ManualItem& item : manual) sum += item.points;
  return std::round(sum * 100) / 100;
}

fs::path default_assignment_file() { return data_dir() / "grader/assignments/default.yaml"; }

Assignment load_assignment(const fs::path& file) {
  // One byte past the limit is enough to refuse a file of any size.
  std::string bytes(largest_file + 1, '\0');
  std::ifstream stream(file, std::ios::binary);
  if (stream) stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!stream && !stream.eof()) {
    throw InputError(
        fmt::format("cannot read the assignment file {}: {}", file.string(), std::strerror(errno)));
  }
  bytes.resize(static_cast<std::size_t>(stream.gcount()));
  return parse_assignment(bytes, file.string());
}

Assignment parse_assignment(std::string_view bytes, const std::string& name) {
  if (bytes.size() > largest_file) {
    throw InputError(fmt::format("{} is too large for an assignment file: the limit is {} KiB",
                                 name, largest_file / 1024));
  }
  require_clear_encoding(bytes, name);
  Assignment assignment{.title = "Hashing", .text = to_lf(to_utf8(bytes))};
  const Setting file = Setting::parse(assignment.text, name);
  refuse_newer_format(file);
  file.allow_only({"format", "title", "seed", "visibility", "feedback", "limits", "parts", "late",
                   "rate_limit", "course", "due", "timezone", "weights", "manual",
                   "course_folder"});
  if (!file.find("format")) file.fail(fmt::format("add the line 'format: {}'", newest_format));

  if (const auto title = file.find("title")) assignment.title = title->text();
  if (const auto seed = file.find("seed")) assignment.seed = seed->text();
  if (const auto limits = file.find("limits")) assignment.limits = read_limits(*limits);
  if (const auto late = file.find("late")) assignment.late = read_late_policy(*late);
  if (const auto rate = file.find("rate_limit")) assignment.rate_limit = read_rate_limit(*rate);
  read_term(file, assignment);
  if (const auto folder = file.find("course_folder")) {
    assignment.course_folder = read_course_folder(*folder, name);
    if (!file.find("title")) assignment.title = assignment.course_folder->filename();
  }
  assignment.parts = read_parts(file, Course(assignment.course_folder).exercises());
  if (assignment.max_score() == 0) {
    file.require("parts").fail("no exercise carries points that are not extra credit");
  }
  return assignment;
}

std::string text_with(const std::string& text, const std::string& key, const std::string& value) {
  return Setting::parse(text, "the assignment").written_with(key, value);
}

}  // namespace grader
