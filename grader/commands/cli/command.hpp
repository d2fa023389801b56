#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"

namespace grader {

enum class Exit {
  done = 0,       // whatever the score
  finding = 1,    // below --fail-under, or something that audit, doctor or release found
  bad_input = 2,  // InputError
  fault = 3,      // GraderFault, and any other exception
};

// Each command has a file of its own in this folder, and a line in commands.cpp.
struct Command {
  std::string name;
  std::string operand = {};  // as "SUBMISSION", if it takes one; it is then required
  std::string summary;       // a few words, for the list of commands
  std::string description;   // for its own --help, in lines of at most 80 columns
  // Besides --config and --help, which every command takes.
  std::vector<Option> options = {};
  std::function<Exit(const Arguments&)> run;
};

// In the order of the help.
const std::vector<Command>& commands();

}  // namespace grader
