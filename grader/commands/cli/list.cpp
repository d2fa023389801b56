#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "config/lateness.hpp"
#include "report/json.hpp"
#include "report/sum.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

// An id and a title seldom fit on one line. A public test's title is just its name.
std::string entry_for(const CheckResult& check) {
  std::string points = fmt::format("{}{:.2f}", check.extra_credit ? "+" : "", check.max_score);
  if (check.dropped) points = "dropped";
  if (check.is_public) return fmt::format("{:>7}  public  {}\n", points, check.id);
  return fmt::format("{:>7}  hidden  {}\n{:11}{}\n", points, check.id, "", check.title);
}

std::string manual_listing(const Report& report) {
  if (report.manual.empty()) return {};
  std::string text = fmt::format("Marked by staff: {:g} points\n", sum_of(report).unmarked);
  for (const ManualMark& item : report.manual) {
    text += fmt::format("{:>7.2f}  manual  {}\n", item.max_score, item.name);
  }
  return text + "\n";
}

std::string listing(const Report& report, const Assignment& assignment) {
  std::string text;
  std::size_t count = 0;
  double extra = 0;
  for (const PartResult& part : report.parts) {
    text += fmt::format("{} ({}): {:g} points\n", part.title, part.id, part.max_score());
    for (const CheckResult& check : part.checks) {
      text += entry_for(check);
      extra += check.extra_credit ? check.max_score : 0;
      count += check.dropped ? 0 : 1;
    }
    text += "\n";
  }
  text += manual_listing(report);
  if (!report.course.empty()) text += "Course: " + report.course + "\n";
  if (assignment.due) text += "Due: " + due_text(assignment) + "\n";
  text += fmt::format("{}: {}, {:g} points", report.title, counted_text(count, "check"),
                      report.max_score());
  if (const double manual = sum_of(report).unmarked; manual > 0) {
    text += fmt::format(", and {:g} marked by staff: {:g} points in all", manual,
                        report.max_score() + manual);
  }
  return text + (extra > 0 ? fmt::format(", and {:g} of extra credit (+)\n", extra) : "\n");
}

Exit run_list(const Arguments& arguments) {
  const Assignment assignment = chosen_assignment(arguments);
  const Report report = blank_report(assignment, chosen_ids(arguments));
  const std::optional<std::string> json = arguments.text("json");
  if (json && *json != "-") write_file(*json, to_json(report));
  print_output(json == "-" ? to_json(report) : listing(report, assignment));
  return Exit::done;
}

}  // namespace

Command list_command() {
  return {
      .name = "list",
      .summary = "show the checks and their points",
      .description =
          "Lists every check with its points and its id, whether it is public or hidden,\n"
          "and what each hidden check tests. A + marks extra credit. Use it with --config\n"
          "to check an assignment file quickly.",
      .examples = {"hashlab list --config week3.yaml"},
      .statuses = {{Exit::done, "the checks were listed"},
                   {Exit::bad_input,
                    "wrong usage, or a mistake in the assignment file or course folder"},
                   {Exit::fault, "the grader or its host failed"}},
      .options = {only_option(),
                  {"json", "FILE",
                   "also write the list as a JSON report with no results; if FILE is '-', print it "
                   "instead of the text"}},
      .run = run_list,
  };
}

}  // namespace grader
