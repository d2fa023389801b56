#pragma once

#include <string>
#include <vector>

#include "support/program.hpp"

namespace grader {

// The binary that was built with these tests.
fs::path hashlab_binary();

ProgramResult run_hashlab(std::vector<std::string> arguments, const fs::path& directory = ".");

}  // namespace grader
