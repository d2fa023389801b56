#include "engine/results.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t longest_text = 8000;
constexpr std::size_t longest_role = 300;

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

std::string file_in_kit(const ExerciseId& exercise, const std::string& id) {
  for (const CheckSpec& spec : checks_of(exercise.name)) {
    if (spec.place.empty() || !id.ends_with("." + spec.name)) continue;
    return fs::path(spec.place.substr(0, spec.place.rfind(':'))).lexically_relative("handout");
  }
  return "tests/" + exercise.part + "/" + exercise.name + "_test.cpp";
}

void describe(CheckResult& result, const ExerciseId& exercise, const Failure& failure) {
  result.message = printable(failure.message, longest_text);
  result.hint = printable(failure.hint, longest_text);
  result.picture = printable(failure.picture, longest_text);
  result.reproduce = printable(failure.reproduce);
  result.places = failure.places;
  for (Place& place : result.places) place.role = printable(place.role, longest_role);
  if (is_utf8(failure.replay)) result.replay = failure.replay;
  if (result.is_public && failure.status == Status::failed) {
    result.message += "\nThis test is in your kit: " + file_in_kit(exercise, result.id) + ".";
  }
}

}  // namespace

Results::Results(Report& report) : report_(report) {
  for (PartResult& part : report.parts) {
    for (CheckResult& check : part.checks) {
      open_[check.exercise][check.id.substr(check.id.rfind('.') + 1)] = &check;
    }
  }
  all_ = open_;
}

std::vector<std::string> Results::open_checks(const ExerciseId& exercise) const {
  std::vector<std::string> names;
  if (const auto found = open_.find(exercise.name); found != open_.end()) {
    for (const auto& [name, check] : found->second) names.push_back(name);
  }
  return names;
}

void Results::enter(const ExerciseId& exercise, const std::string& check, Outcome outcome) {
  CheckResult& result = *open_.at(exercise.name).at(check);
  open_[exercise.name].erase(check);
  result.statistics = std::move(outcome.statistics);
  if (!outcome.failure) {
    result.status = Status::passed;
    result.score = result.max_score;
    return;
  }

  const Failure& failure = *outcome.failure;
  result.status = failure.status;
  result.message = printable(failure.message, longest_text);
  if (failure.status == Status::grader_error) {
    faults_.insert(exercise.name + ": the grader failed: " + result.message);
    result.message =
        "The grader failed here. This is not your fault: please tell the course staff.";
    return;
  }
  if (failure.hit_limit) limits_hit_.emplace(exercise.name, first_line(result.message));
  describe(result, exercise, failure);
}

void Results::explain(const ExerciseId& exercise, const Verdict& verdict) {
  const auto& checks = all_.at(exercise.name);
  CheckResult& result = *checks.at(verdict.check);
  const auto& [worth, cause, warnings] = verdict.explanation.value();
  describe(result, exercise, verdict.outcome.failure.value());
  worth_[&result] = worth;
  if (!cause.empty()) result.same_cause_as = checks.at(cause)->id;
  warnings_[exercise.name] = warnings;
}

void Results::rank(const std::map<std::string, CheckResult*>& checks) {
  std::vector<CheckResult*> failed;
  for (const auto& [name, check] : checks) {
    if (check->status != Status::passed && check->status != Status::skipped &&
        check->status != Status::grader_error) {
      failed.push_back(check);
    }
  }
  // Among equals, the report's order holds. A failure that is folded is worth less than its cause.
  std::ranges::sort(failed);
  std::ranges::stable_sort(failed, std::greater(),
                           [&](const CheckResult* check) { return worth_[check]; });
  // What keeps every check from running, such as a compiler's error, is one cause.
  std::map<std::string, std::string> first_with_message;
  int rank = 0;
  for (CheckResult* check : failed) {
    check->rank = ++rank;
    if (worth_[check] > 0) continue;
    const auto [first, is_new] = first_with_message.try_emplace(check->message, check->id);
    if (!is_new) check->same_cause_as = first->second;
  }
}

void Results::fail_open_checks(const ExerciseId& exercise, const Failure& failure) {
  for (const std::string& check : open_checks(exercise)) enter(exercise, check, {failure});
}

void Results::close() {
  for (const auto& [exercise, checks] : all_) rank(checks);
  for (const auto& [exercise, places] : warnings_) {
    for (const Place& place : places) report_.warnings.push_back({exercise, place});
  }
  for (const auto& [exercise, what] : limits_hit_) {
    report_.staff_notes.push_back(exercise);
    report_.staff_notes.back().append(": a time or memory limit was reached. ").append(what);
  }
  report_.staff_notes.insert(report_.staff_notes.end(), faults_.begin(), faults_.end());
}

}  // namespace grader
