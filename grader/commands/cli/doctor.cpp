#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "doctor/examination.hpp"

namespace grader {
namespace {

const char* label_of(HostFact::Level level) {
  if (level == HostFact::Level::finding) return "FAIL";
  return level == HostFact::Level::note ? "note" : "ok";
}

Exit run_doctor(const Arguments& arguments) {
  std::string text;
  bool fit = true;
  for (const HostFact& fact : examine_host(chosen_assignment(arguments))) {
    text += fmt::format("{:<6}{:<20}{}\n", label_of(fact.level), fact.topic, fact.text);
    fit = fit && fact.level != HostFact::Level::finding;
  }
  print_output(text + (fit ? "\nThis host can grade untrusted code.\n"
                           : "\nThis host is not fit to grade untrusted code.\n"));
  return fit ? Exit::done : Exit::finding;
}

}  // namespace

Command doctor_command() {
  return {
      .name = "doctor",
      .summary = "check that this machine can compile and sandbox code",
      .description =
          "Checks that this machine can compile code and run it in a sandbox. It tries the\n"
          "compiler, the sanitizer, and the sandboxes for compiling and for running code.\n"
          "It also compares the machine's memory with the assignment's limits.",
      .examples = {"hashlab doctor"},
      .statuses = {{Exit::done, "this machine can grade code that you do not trust"},
                   {Exit::finding, "it cannot, and a line that starts with FAIL says why"},
                   {Exit::bad_input, "wrong usage, or a mistake in the assignment file"},
                   {Exit::fault, "hashlab itself failed"}},
      .run = run_doctor,
  };
}

}  // namespace grader
