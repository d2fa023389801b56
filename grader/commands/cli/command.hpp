#pragma once

#include <functional>
#include <map>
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
  std::string operand = {};           // as "SUBMISSION", if it takes one; it is then required
  std::string summary;                // a few words, for the list of commands
  std::string description;            // for its own --help, in lines of at most 80 columns
  std::vector<std::string> examples;  // whole command lines
  // What each exit status means. One that the command never gives is left out.
  std::map<Exit, std::string> statuses;
  // Besides --config and --help, which every command takes.
  std::vector<Option> options = {};
  std::function<Exit(const Arguments&)> run;
};

// A command's options, with those that every command takes.
std::vector<Option> all_options(const Command& command);

// As "hashlab batch EXPORT --out DIR [OPTIONS]".
std::string usage_of(const Command& command);

// In the order of the help.
const std::vector<Command>& commands();

}  // namespace grader
