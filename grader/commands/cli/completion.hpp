#pragma once

// Scripts that complete hashlab's commands and options, made from the table of commands.

#include <string>

namespace grader {

std::string bash_completion();
std::string zsh_completion();

}  // namespace grader
