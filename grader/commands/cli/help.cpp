#include "cli/help.hpp"

#include <fmt/format.h>

#include "cli/parser.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr const char* purpose =
    "Grades C++ assignments: the course on hashing that comes with it, or your own.";

const std::map<Exit, std::string> general_statuses{
    {Exit::done, "done, whatever the score"},
    {Exit::finding, "the score is below --fail-under, or audit, doctor or release found a flaw"},
    {Exit::bad_input, "wrong usage, or input that cannot be used"},
    {Exit::fault, "the grader or its host failed"}};

std::string status_table(const std::map<Exit, std::string>& statuses) {
  std::string text = "Exit status:\n";
  for (const auto& [status, meaning] : statuses) {
    text += fmt::format("  {}  {}\n", static_cast<int>(status), meaning);
  }
  return text;
}

// Text that roff prints as it is.
std::string roff(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '.' && (escaped.empty() || escaped.back() == '\n')) escaped += "\\&";
    if (letter == '-') escaped += '\\';
    escaped += letter == '\'' ? "\\(aq" : std::string(1, letter);
  }
  return escaped;
}

std::string roff_item(const std::string& term, const std::string& meaning) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(trim(term)), roff(meaning));
}

std::string roff_section(const Command& command) {
  std::string text =
      fmt::format(".SS {}\n{}\n.PP\n.EX\n", roff(usage_of(command)), roff(command.description));
  for (const std::string& example : command.examples) text += roff(example) + "\n";
  text += ".EE\n";
  for (const Option& option : all_options(command)) {
    text += roff_item("--" + option.name + " " + option.value, option.help);
  }
  text += ".PP\nExit status:\n";
  for (const auto& [status, meaning] : command.statuses) {
    text += roff_item(std::to_string(static_cast<int>(status)), meaning);
  }
  return text;
}

}  // namespace

std::string overview() {
  std::string text = fmt::format("Usage: hashlab COMMAND [OPTIONS]\n\n{}\n\nCommands:\n", purpose);
  for (const Command& command : commands()) {
    text += fmt::format("  {:<18}{}\n", command.name + " " + command.operand, command.summary);
  }
  return text +
         "\n'hashlab COMMAND --help' gives a command's options and examples, and\n"
         "'hashlab --version' gives the version. 'hashlab --generate man' prints the man\n"
         "page. '--generate bash' and '--generate zsh' print shell completion scripts.\n\n" +
         status_table(general_statuses);
}

std::string help_for(const Command& command) {
  return fmt::format("Usage: {}\n\n{}\n\n{}:\n  {}\n\n{}\n{}", usage_of(command),
                     command.description, command.examples.size() == 1 ? "Example" : "Examples",
                     fmt::join(command.examples, "\n  "), option_table(command),
                     status_table(command.statuses));
}

std::string man_page(const std::string& version) {
  std::string text = fmt::format(
      ".TH HASHLAB 1 \"\" \"hashlab {}\"\n.SH NAME\nhashlab \\- grade C++ assignments\n"
      ".SH SYNOPSIS\n.B hashlab\n.I COMMAND\n.RI [ OPTIONS ]\n.SH DESCRIPTION\n{}\n.SH COMMANDS\n",
      version, purpose);
  for (const Command& command : commands()) text += roff_section(command);
  return text + ".SH ENVIRONMENT\n" +
         roff_item("HASHLAB_CACHE_DIR", "where builds are kept (default: ~/.cache/hashlab)") +
         roff_item("NO_COLOR", "if set, reports have no colour") +
         roff_item("TMPDIR", "where solutions are compiled") +
         ".SH SEE ALSO\nThe manual starts at share/hashlab/README.md, under the installation's "
         "prefix.\n";
}

}  // namespace grader
