#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "cli/writable.hpp"
#include "report/html.hpp"
#include "report/json.hpp"
#include "report/terminal.hpp"
#include "report/view.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

struct ReportFile {
  std::string path;  // "-" is standard output
  std::function<std::string(const Report&)> render;
};

std::vector<ReportFile> chosen_report_files(const Arguments& arguments) {
  std::vector<ReportFile> files;
  if (const auto path = arguments.text("json")) files.push_back({*path, to_json});
  if (const auto path = arguments.text("html")) files.push_back({*path, to_html});
  if (files.size() == 2 &&
      fs::path(files[0].path).lexically_normal() == fs::path(files[1].path).lexically_normal()) {
    throw InputError("--json and --html cannot both go to " + files[0].path);
  }
  for (ReportFile& file : files) {
    if (file.path == "/dev/stdout") file.path = "-";
    if (file.path == "-") continue;
    require_writable_file(file.path);
    // `--json handin.zip`, with the report's name forgotten, must not overwrite the upload.
    for (const std::string& input : {arguments.operand(), arguments.text("config").value_or("")}) {
      std::error_code error;
      if (fs::equivalent(file.path, input, error)) {
        throw InputError("a report would overwrite " + input + "; give it another name");
      }
    }
  }
  return files;
}

Report grade_with_progress(const Assignment& assignment, const Submission& submission,
                           GradeOptions options) {
  const ProgressLine line;
  line.show("Grading...");
  options.progress = [&line](const Progress& progress) {
    line.show(fmt::format("Graded {} of {} exercises: {}", progress.done, progress.total,
                          progress.exercise));
  };
  return grade(assignment, submission, options);
}

// If one output fails, the others are still written. False if any failed.
bool deliver(const Report& report, std::vector<ReportFile> files, const TerminalStyle& style) {
  const auto is_output = [](const ReportFile& file) { return file.path == "-"; };
  if (std::none_of(files.begin(), files.end(), is_output)) {
    files.push_back({"-", [&](const Report& shown) { return to_terminal(shown, style); }});
  }
  bool delivered = true;
  for (const ReportFile& file : files) {
    try {
      const std::string text = file.render(report);
      is_output(file) ? print_output(text) : write_file(file.path, text);
    } catch (const InputError& error) {
      print_notice(error.what());
      delivered = false;
    }
  }
  return delivered;
}

Exit run_grade(const Arguments& arguments) {
  const bool for_student = arguments.choice("view", {"staff", "student"}) == "student";
  const std::optional<double> pass_mark = arguments.number("fail-under", 0, 100000);
  const Assignment assignment = chosen_assignment(arguments);
  const GradeOptions options = chosen_grade_options(arguments, assignment);
  const std::vector<ReportFile> files = chosen_report_files(arguments);
  const Submission submission = read_submission(arguments.operand(), assignment.exercise_ids());

  const Report report = grade_with_progress(assignment, submission, options);
  const Report shown = for_student ? student_view(report) : report;
  // The student's view may be passed on to someone who has no hashlab.
  const bool delivered = deliver(shown, files,
                                 {.colour = output_has_colour(),
                                  .verbose = arguments.has("verbose"),
                                  .offers_verbose = !for_student});

  if (report.has_grader_error()) {
    print_notice("the grader failed on some checks, so this score is not final");
    return Exit::fault;
  }
  if (!delivered) return Exit::bad_input;
  // The score as shown: the exit status must not give away what the view withholds.
  if (pass_mark && shown.score() < *pass_mark - 1e-9) {
    print_notice(fmt::format("the score, {:g}, is below {:g}", shown.score(), *pass_mark));
    return Exit::finding;
  }
  return Exit::done;
}

}  // namespace

Command grade_command() {
  return {
      .name = "grade",
      .operand = "SUBMISSION",
      .summary = "grade one submission",
      .description = "Grades a folder, an archive or a single source file, and prints the report.",
      .examples = {"hashlab grade handin.zip --html report.html",
                   "hashlab grade student --only cuckoo --view student"},
      .statuses = {{Exit::done, "graded, whatever the score"},
                   {Exit::finding, "the score is below --fail-under"},
                   {Exit::bad_input, "wrong usage, or a file that cannot be read or written"},
                   {Exit::fault, "the grader or its host failed, so the score is not final"}},
      .options = with_grading_options({
          only_option(),
          {"json", "FILE",
           "also write the report as JSON; if FILE is '-', print it instead of the text report"},
          {"html", "FILE",
           "also write the report as a web page; if FILE is '-', print it instead of the text "
           "report"},
          {"verbose", "",
           "print every check, with its measurements and the code that reproduces a failure"},
          {"view", "WHO",
           "'staff' (the default) shows everything; 'student' shows only what the assignment lets "
           "students see"},
          {"fail-under", "POINTS", "exit with status 1 if the score is below POINTS"},
      }),
      .run = run_grade,
  };
}

}  // namespace grader
