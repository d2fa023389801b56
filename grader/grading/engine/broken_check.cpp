#include "engine/broken_check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

#include "intake/stubs.hpp"

namespace grader {
namespace {

bool reference_passes(const ExerciseJob& students, const std::string& check) {
  const Submission reference = read_reference({students.id});
  ExerciseJob job{students.id,    reference.solutions.at(students.id.name),
                  {check},        students.seed,
                  students.level, students.build};
  job.until_first_failure = true;
  // A check that only just ends in time must not pass here by luck.
  job.check_seconds /= 2;
  bool passed = false;
  run_tasks({
      .count = 1,
      .start = [&](std::size_t) { return job.build.deadline; },
      .run =
          [&](std::size_t, const Tasks::Send& send) {
            run_exercise(job, [&](const Verdict& verdict) {
              if (verdict.ended && !verdict.outcome.failure) send("passed");
            });
          },
      .receive = [&](std::size_t, const std::string&) { passed = true; },
  });
  return passed;
}

}  // namespace

Failure failure_of_worker(const std::string& why) {
  Failure failure{.message = why.empty() ? "a check did not run" : why,
                  .status = Status::grader_error};
  for (const int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGPROF}) {
    failure.broke_the_check = failure.broke_the_check || why == ended_by(signal);
  }
  if (why == ended_by(SIGPROF)) failure.message = "it did not come to an end";
  return failure;
}

Failure with_blame_settled(Failure failure, const ExerciseJob& job, const std::string& check) {
  if (failure.status != Status::grader_error) return failure;
  const std::vector<CheckSpec> checks = checks_of(job.id.name);
  const auto spec = std::ranges::find(checks, check, &CheckSpec::name);
  if (spec == checks.end() || spec->place.empty()) return failure;
  if (failure.broke_the_check && reference_passes(job, check)) {
    return {.message = "The check could not go on with an answer that your code gave: " +
                       failure.message + ".",
            .hint = "Is an answer missing, too short, or one that keeps a loop from ending?"};
  }
  failure.message =
      fmt::format("{}: the check {} is broken: {}",
                  (course().folder().value() / spec->place).string(), check, failure.message);
  return failure;
}

}  // namespace grader
