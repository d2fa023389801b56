#include "release/release.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "cli/writable.hpp"
#include "intake/provided.hpp"
#include "release/leaks.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

Release release_with_progress(const Assignment& assignment, GradeOptions options) {
  const ProgressLine line;
  std::string step;
  options.progress = [&](const Progress& progress) {
    line.show(fmt::format("{}: {} of {} exercises", step, progress.done, progress.total));
  };
  return make_release(assignment, options, [&](const std::string& next) {
    step = next;
    line.show(step + "...");
  });
}

// Someone may have started the assignment in this checkout, and the kit takes student/ as it is.
void warn_of_edited_stubs(const Assignment& assignment) {
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    if (has_course_stub(exercise)) continue;
    if (is_untouched_stub(exercise, read_file(data_dir() / "student" / exercise.file()))) continue;
    print_notice("student/" + exercise.file() +
                 " has been edited, and the kit hands it out as the stub. To undo the edits, "
                 "run ./run stubs");
  }
}

Exit run_release(const Arguments& arguments) {
  const Assignment assignment = chosen_assignment(arguments);
  const GradeOptions options = chosen_grade_options(arguments, assignment);
  const fs::path out = arguments.text("out").value_or("");
  const fs::path student = out / "hashlab-student.zip";
  const fs::path autograder = out / "hashlab-autograder.zip";
  require_writable_folder(out);
  require_writable_file(student);
  require_writable_file(autograder);
  if (assignment.seed && assignment.seed->size() < shortest_secret_seed) {
    print_notice("so short a seed can be guessed. Remove it, and release will draw a secret one");
  }

  const Release release = release_with_progress(assignment, options);
  if (!release.findings.empty()) {
    for (const std::string& finding : release.findings) print_notice(finding);
    print_notice("nothing was written");
    return Exit::finding;
  }
  warn_of_edited_stubs(assignment);
  write_file(autograder, release.autograder_zip);
  write_file(student, release.student_zip);
  print_output(
      fmt::format("{}, {} points. The reference scores full marks, the stubs score 0,\n"
                  "and no leak was found in the kit.\n\n"
                  "For students:   {}\n"
                  "For Gradescope: {} (staff only: it holds the solutions)\n",
                  counted_text(assignment.exercises().size(), "exercise"),
                  points_text(assignment.max_score()), student.string(), autograder.string()));
  return Exit::done;
}

}  // namespace

Command release_command() {
  std::vector<Option> options = with_grading_options(
      {{.name = "out", .value = "DIR", .help = "the folder for the two zips", .required = true}});
  // The seed that counts is the one in the autograder's assignment file.
  std::erase_if(options, [](const Option& option) { return option.name == "seed"; });
  return {
      .name = "release",
      .summary = "make the student's kit and the Gradescope autograder",
      .description =
          "Writes DIR/hashlab-student.zip and DIR/hashlab-autograder.zip. First it checks\n"
          "that the kit gives away no solution, hidden check, mutant, answer or seed, that\n"
          "the reference scores full marks, and that the stubs score 0. It needs pandoc\n"
          "and doxygen.",
      .examples = {"hashlab release --out dist --config week3.yaml"},
      .statuses = {{Exit::done, "both zips were written"},
                   {Exit::finding, "one of those checks failed, and nothing was written"},
                   {Exit::bad_input,
                    "wrong usage, or a mistake in the assignment file or course folder"},
                   {Exit::fault, "the grader or its host failed"}},
      .options = options,
      .run = run_release,
  };
}

}  // namespace grader
