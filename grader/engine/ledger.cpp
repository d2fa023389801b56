#include "engine/ledger.hpp"

#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t longest_text = 8000;
constexpr std::size_t longest_role = 300;

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

}  // namespace

Ledger::Ledger(Report& report) : report_(report) {
  for (PartResult& part : report.parts) {
    for (CheckResult& check : part.checks) {
      open_[check.exercise][check.id.substr(check.id.rfind('.') + 1)] = &check;
    }
  }
}

std::vector<std::string> Ledger::open_checks(const ExerciseId& exercise) const {
  std::vector<std::string> names;
  if (const auto found = open_.find(exercise.name); found != open_.end()) {
    for (const auto& [name, check] : found->second) names.push_back(name);
  }
  return names;
}

void Ledger::enter(const ExerciseId& exercise, const std::string& check, Outcome outcome) {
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
  if (failure.hit_backstop) backstops_.emplace(exercise.name, first_line(result.message));
  result.hint = printable(failure.hint, longest_text);
  result.picture = printable(failure.picture, longest_text);
  result.reproduce = printable(failure.reproduce);
  for (Place place : failure.places) {
    place.role = printable(place.role, longest_role);
    result.places.push_back(std::move(place));
  }
  if (is_utf8(failure.replay)) result.replay = failure.replay;
  if (result.is_public && failure.status == Status::failed) {
    result.message +=
        "\nThis test is in your kit: tests/" + exercise.part + "/" + exercise.name + "_test.cpp.";
  }
}

void Ledger::fail_open_checks(const ExerciseId& exercise, const Failure& failure) {
  for (const std::string& check : open_checks(exercise)) enter(exercise, check, {failure});
}

void Ledger::close() {
  for (const auto& [exercise, what] : backstops_) {
    report_.staff_notes.push_back(exercise);
    report_.staff_notes.back().append(": a backstop limit fired. ").append(what);
  }
  report_.staff_notes.insert(report_.staff_notes.end(), faults_.begin(), faults_.end());
}

}  // namespace grader
