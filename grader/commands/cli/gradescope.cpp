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
          "This is the command that run_autograder runs. It grades DIR/submission, applies\n"
          "the late policy and the rate limit from DIR/submission_metadata.json, and\n"
          "writes DIR/results/results.json even if grading fails. What it prints is for\n"
          "staff only.",
      .examples = {"hashlab gradescope --root /autograder"},
      .statuses = {{Exit::done, "the results were written, whatever the score"},
                   {Exit::bad_input, "wrong usage, or a mistake in the assignment file"},
                   {Exit::fault, "the grader or its host failed; the results tell the student so"}},
      .options = with_grading_options(
          {{"root", "DIR", "Gradescope's autograder folder (default: /autograder)"}}),
      .run = run_gradescope,
  };
}

}  // namespace grader
