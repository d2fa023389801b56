#include "gradescope/autograder.hpp"

#include <fmt/format.h>

#include "gradescope/attempt.hpp"
#include "gradescope/container.hpp"
#include "gradescope/policy.hpp"
#include "gradescope/summary.hpp"
#include "report/terminal.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {

Autograder::Autograder(fs::path root, Log log) : root_(std::move(root)), log_(std::move(log)) {
  if (std::error_code error; !fs::is_directory(root_, error)) {
    throw InputError("there is no folder " + root_.string() +
                     "; give --root a folder that holds the upload in submission/");
  }
  publish(results_without_tests(head(RunOutcome::fault, 0, fault_summary())));
  tell_staff(close_to_others(root_));
  metadata_ = read_metadata(root_ / "submission_metadata.json");
  // Again, now with the list of the submissions that did not count.
  publish(results_without_tests(head(RunOutcome::fault, 0, fault_summary())));
}

RunOutcome Autograder::run(Assignment assignment, const GradeOptions& options) {
  const Ruling ruling = apply_policies(assignment, metadata_);
  tell_staff(ruling.staff_notes);
  if (ruling.repeat) {
    const std::string notice = fmt::format("{}", fmt::join(ruling.notes, "\n\n"));
    const double score = ruling.repeat->score.value_or(0);
    publish(results_repeating(head(RunOutcome::repeated, score, notice), *ruling.repeat,
                              blank_report(assignment)));
    log_(notice + "\n");
    return RunOutcome::repeated;
  }

  tell_staff(fit_limits(assignment.limits, allowance(), platform_timeout()));
  const GradingAttempt attempt = attempt_grading(root_ / "submission", assignment, options);
  if (!attempt.report) {
    publish(results_without_tests(head(RunOutcome::refused, 0, refusal_summary(attempt.refusal))));
    tell_staff({"The upload was refused: " + attempt.refusal});
    return RunOutcome::refused;
  }

  const Report& report = *attempt.report;
  const RunOutcome outcome = report.has_grader_error() ? RunOutcome::fault : RunOutcome::graded;
  publish(results_with_report(
      head(outcome, score_after(ruling, report), graded_summary(report, ruling)), report));
  tell_staff(ruling.notes);
  log_(to_terminal(report, {.verbose = true}));
  return outcome;
}

ResultsHead Autograder::head(RunOutcome outcome, double score, const std::string& summary) const {
  const std::chrono::duration<double> elapsed = Clock::now() - start_;
  ResultsHead made{outcome, score, summary, elapsed.count(), metadata_.uncounted};
  if (outcome != RunOutcome::graded && metadata_.created_at) {
    made.uncounted.insert(metadata_.created_at->seconds);
  }
  return made;
}

void Autograder::publish(const std::string& results) const {
  write_file(root_ / "results/results.json", results);
}

void Autograder::tell_staff(const std::vector<std::string>& notes) const {
  for (const std::string& note : notes) log_("Note: " + printable(note) + "\n");
}

}  // namespace grader
