// Runs the hidden suites on the reference in one process, as the kit runs the public ones. A
// confined subject cannot write its counts, so this is how the reference's coverage is measured.
#include <fmt/core.h>

#include "checking/suite.hpp"
#include "support/installation.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

void run_hidden_checks(const ExerciseId& exercise, const Tasks::Send& complain) {
  SuiteRun run{.exercise = exercise.name, .seed = "1"};
  for (const CheckSpec& check : checks_of(exercise.name)) {
    if (!check.is_public) run.names.push_back(check.name);
  }
  run.end = [&](const std::string& name, const Outcome& outcome) {
    if (outcome.failure) complain(name + ": " + outcome.failure->message);
  };
  run_suite(run);
}

}  // namespace
}  // namespace grader

int main() {
  using namespace grader;
  const std::vector<ExerciseId>& exercises = known_exercises();
  int status = 0;
  const auto complain = [&](std::size_t i, const std::string& why) {
    if (why.empty()) return;
    fmt::print(stderr, "{}: {}\n", exercises[i].name, why);
    status = 1;
  };
  run_tasks({
      .count = exercises.size(),
      .run = [&](std::size_t i, const Tasks::Send& send) { run_hidden_checks(exercises[i], send); },
      .receive = complain,
      .finish = complain,
  });
  return status;
}
