#include "cli/command.hpp"

namespace grader {

Command audit_command();
Command batch_command();
Command doctor_command();
Command grade_command();
Command gradescope_command();
Command list_command();
Command new_command();
Command release_command();

std::vector<Option> all_options(const Command& command) {
  std::vector<Option> options = command.options;
  options.push_back({"config", "FILE", "the assignment file (default: the built-in one)"});
  options.push_back({"help", "", "show this help"});
  return options;
}

std::string usage_of(const Command& command) {
  std::string usage = "hashlab " + command.name;
  if (!command.operand.empty()) usage += " " + command.operand;
  for (const Option& option : command.options) {
    if (option.required) usage += " --" + option.name + " " + option.value;
  }
  return usage + " [OPTIONS]";
}

const std::vector<Command>& commands() {
  static const std::vector<Command> table = [] {
    std::vector<Command> all;
    all.push_back(grade_command());
    all.push_back(batch_command());
    all.push_back(release_command());
    all.push_back(gradescope_command());
    all.push_back(audit_command());
    all.push_back(list_command());
    all.push_back(new_command());
    all.push_back(doctor_command());
    return all;
  }();
  return table;
}

}  // namespace grader
