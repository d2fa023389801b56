#pragma once

#include <functional>

#include "compile/build.hpp"
#include "engine/verdict.hpp"

namespace grader {

struct ExerciseJob {
  ExerciseId id;
  const Solution& solution;
  std::vector<std::string> checks;
  std::string seed;
  double level;
  BuildOptions build;
  // Students may not read why a hidden check failed, or not yet.
  bool hides_checks = false;
  // For audits: the solution's build, if there is one already, and SuiteRun's option.
  const Build* built = nullptr;
  bool until_first_failure = false;
  unsigned check_seconds = SuiteRun().check_seconds;
};

bool out_of_time(const BuildOptions& options);

// Builds the exercise and runs the checks. It needs a process of its own. If the deadline passes
// during the build, it tells nothing.
void run_exercise(const ExerciseJob& job, const std::function<void(const Verdict&)>& tell);

}  // namespace grader
