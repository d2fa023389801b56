#pragma once

// What hashlab says about itself. All of it is made from the table of commands.

#include <string>

#include "cli/command.hpp"

namespace grader {

std::string overview();
std::string help_for(const Command& command);

// hashlab(1), in roff.
std::string man_page(const std::string& version);

}  // namespace grader
