#pragma once

#include <string>

#include "support/files.hpp"

namespace grader {

// "cd FOLDER", quoted so that it can be pasted into a shell.
std::string cd_command(const fs::path& folder);

}  // namespace grader
