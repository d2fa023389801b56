#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "gradescope/autograder.hpp"

namespace grader {
namespace {

Exit run_gradescope(const Arguments& arguments) {
  // First, so that even a broken assignment file leaves valid results.
  Autograder autograder(arguments.text("root").value_or("/autograder"), print_output);
  const Assignment assignment = chosen_assignment(arguments);
  const RunOutcome outcome =
      autograder.run(assignment, chosen_grade_options(arguments, assignment));
  return outcome == RunOutcome::fault ? Exit::fault : Exit::done;
}

}  // namespace

Command gradescope_command() {
  return {
      .name = "gradescope",
      .summary = "grade inside a Gradescope container",
      .description =
          "What run_autograder executes. Grades DIR/submission, applies the late policy and\n"
          "the rate limit from DIR/submission_metadata.json, and writes\n"
          "DIR/results/results.json whatever happens. What it prints is for staff only.",
      .options = with_grading_options({{"root", "DIR", "the folder (default: /autograder)"}}),
      .run = run_gradescope,
  };
}

}  // namespace grader
