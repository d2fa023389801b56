#include "benchmark/grading/phases.hpp"

#include <fmt/core.h>

#include <sstream>

#include "benchmark/grading/usage.hpp"
#include "checking/suite.hpp"
#include "compile/build.hpp"
#include "engine/engine.hpp"
#include "session/session.hpp"

namespace grader {
namespace {

void build_all(const Assignment& assignment, const Submission& reference, const fs::path& times) {
  double compile = 0;
  double link = 0;
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    const Build build = build_exercise(exercise, reference.solutions.at(exercise.name),
                                       {.limits = assignment.limits, .use_cache = false});
    compile += build.compile_seconds;
    link += build.link_seconds;
  }
  write_file(times, fmt::format("{} {}", compile, link));
}

// All that grade() does but the checks themselves.
void start_all(const Assignment& assignment, const Submission& reference,
               const GradeOptions& options) {
  prepare_host(assignment, options);
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    std::vector<CheckSpec> checks = checks_of(exercise.name);
    if (options.only_statistical) std::erase_if(checks, std::not_fn(&CheckSpec::statistical));
    if (checks.empty()) continue;
    const Build build = build_exercise(exercise, reference.solutions.at(exercise.name),
                                       {.limits = assignment.limits});
    Session session(build.library, assignment.limits, true);
    for (std::size_t i = 0; i < checks.size(); ++i) session.restart();
  }
}

}  // namespace

Phases measure_phases(const Assignment& assignment) {
  const Submission reference = read_submission(data_dir() / "reference", assignment.exercise_ids());
  Phases phases;
  const TempDir folder;
  usage_of_work([&] { build_all(assignment, reference, folder / "times"); });
  std::istringstream(read_file(folder / "times")) >> phases.compile >> phases.link;

  const auto starting = [&](const GradeOptions& options) {
    return usage_of_work([&] { start_all(assignment, reference, options); }).cpu_seconds;
  };
  const auto grading = [&](const GradeOptions& options) {
    return usage_of_work([&] { grade(assignment, reference, options); }).cpu_seconds;
  };
  GradeOptions options{.seed = default_seed(assignment), .recall_verdicts = false};
  phases.start_up = starting(options);
  const double all_checks = grading(options) - phases.start_up;
  options.only_statistical = true;
  phases.statistical = grading(options) - starting(options);
  phases.exact = all_checks - phases.statistical;
  return phases;
}

}  // namespace grader
