#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "report/json.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

// An id and a title seldom fit on one line. A public test's title is just its name.
std::string entry_for(const CheckResult& check) {
  const std::string points =
      fmt::format("{}{:.2f}", check.extra_credit ? "+" : "", check.max_score);
  if (check.is_public) return fmt::format("{:>7}  public  {}\n", points, check.id);
  return fmt::format("{:>7}  hidden  {}\n{:11}{}\n", points, check.id, "", check.title);
}

std::string listing(const Report& report) {
  std::string text;
  std::size_t count = 0;
  double extra = 0;
  for (const PartResult& part : report.parts) {
    text += fmt::format("{} ({}): {:g} points\n", part.title, part.id, part.max_score());
    for (const CheckResult& check : part.checks) {
      text += entry_for(check);
      extra += check.extra_credit ? check.max_score : 0;
      ++count;
    }
    text += "\n";
  }
  text += fmt::format("{}: {}, {:g} points", report.title, counted_text(count, "check"),
                      report.max_score());
  return text + (extra > 0 ? fmt::format(", and {:g} of extra credit (+)\n", extra) : "\n");
}

Exit run_list(const Arguments& arguments) {
  const Report report = blank_report(chosen_assignment(arguments), chosen_ids(arguments));
  const std::optional<std::string> json = arguments.text("json");
  if (json && *json != "-") write_file(*json, to_json(report));
  print_output(json == "-" ? to_json(report) : listing(report));
  return Exit::done;
}

}  // namespace

Command list_command() {
  return {
      .name = "list",
      .summary = "show the checks and their points",
      .description =
          "Lists every check with its points, its suite and its id, and what a hidden one\n"
          "asks. A + marks extra credit.\n"
          "With --config, it is the quick way to try an assignment file.",
      .options = {only_option(),
                  {"json", "FILE", "also write a blank report; with '-', print that instead"}},
      .run = run_list,
  };
}

}  // namespace grader
