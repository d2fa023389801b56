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
