#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"

namespace grader {

// Reads the words after the command's name. Empty if they ask for help. Throws InputError.
std::optional<Arguments> parse_arguments(const Command& command,
                                         const std::vector<std::string>& words);

// For the help, in 80 columns.
std::string option_table(const Command& command);

}  // namespace grader
