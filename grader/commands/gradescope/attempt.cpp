#include "gradescope/attempt.hpp"

#include <algorithm>

#include "report/json.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

constexpr char report_mark = 'r';
constexpr char refusal_mark = 'x';

std::string grade_upload(const fs::path& upload, Assignment assignment,
                         const GradeOptions& options) {
  const Clock::time_point start = Clock::now();
  Submission submission;
  try {
    submission = read_submission(upload, assignment.exercise_ids());
  } catch (const InputError& error) {
    return refusal_mark + std::string(error.what());
  }
  assignment.limits.total_seconds -= Seconds(Clock::now() - start).count();
  return report_mark + to_json(grade(assignment, submission, options));
}

}  // namespace

GradingAttempt attempt_grading(const fs::path& upload, const Assignment& assignment,
                               const GradeOptions& options) {
  // The platform makes this folder, so it is not the student's fault if it is missing.
  if (!fs::is_directory(upload)) throw GraderFault("there is no folder " + upload.string());
  // grade() keeps its own deadline. This later one is for the case that it does not.
  const double total = assignment.limits.total_seconds;
  const Seconds time_limit(total + std::max(total / 8, 2.0));

  std::string answer;
  run_tasks({
      .count = 1,
      .start = [&](std::size_t) { return from_now(time_limit); },
      .run = [&](std::size_t,
                 const Tasks::Send& send) { send(grade_upload(upload, assignment, options)); },
      .receive = [&](std::size_t, const std::string& message) { answer = message; },
      .finish =
          [&](std::size_t, const std::string& failure) {
            if (answer.empty()) throw GraderFault("grading did not finish: " + failure);
          },
  });
  if (answer.front() == refusal_mark) return {.refusal = answer.substr(1)};
  return {.report = report_from_json(answer.substr(1))};
}

}  // namespace grader
