#include "release/self_test.hpp"

#include <fmt/format.h>

#include <set>

#include "intake/stubs.hpp"
#include "report/wording.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// The first check of each exercise whose status is not acceptable.
std::vector<std::string> surprises(const Report& report, const std::string& whose,
                                   bool (*acceptable)(Status)) {
  if (report.has_grader_error()) {
    throw GraderFault(fmt::format("the grader failed, so nothing was released. {}",
                                  fmt::join(report.staff_notes, "\n")));
  }
  std::vector<std::string> findings;
  std::set<std::string> exercises;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      const std::string outcome = fmt::format("{} {}{}{}", check.id, status_words(check.status),
                                              check.message.empty() ? "" : ": ", check.message);
      if (check.dropped || acceptable(check.status) || !exercises.insert(check.exercise).second)
        continue;
      findings.push_back(fmt::format("{}, but {}", whose, outcome));
    }
  }
  return findings;
}

}  // namespace

std::vector<std::string> self_test_reference(const Assignment& assignment,
                                             const GradeOptions& options) {
  const Submission reference = read_reference(assignment.exercise_ids());
  return surprises(grade(assignment, reference, options), "the reference must score full marks",
                   [](Status status) { return status == Status::passed; });
}

std::vector<std::string> self_test_stubs(const Assignment& assignment,
                                         const std::vector<FileEntry>& kit,
                                         const GradeOptions& options) {
  std::vector<FileEntry> files = kit;
  std::erase_if(files, [](const FileEntry& file) { return !file.path.starts_with("student/"); });
  Submission stubs = read_submission("the kit", files, assignment.exercise_ids());
  // An untouched stub gets 0 without being run, which would prove nothing here.
  for (auto& [name, solution] : stubs.solutions) solution.untouched = false;
  return surprises(grade(assignment, stubs, options), "a stub must compile and score 0",
                   [](Status status) {
                     return status == Status::not_implemented || status == Status::failed ||
                            status == Status::skipped;
                   });
}

}  // namespace grader
