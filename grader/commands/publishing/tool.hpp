#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"

namespace grader {

// Runs a program from the PATH in `folder`, with no shell and no input. Throws InputError if it is
// not installed, fails, or writes anything to standard error. `product` is what it makes, for those
// messages: "the handout".
void run_tool(const std::vector<std::string>& words, const fs::path& folder,
              const std::string& product);

}  // namespace grader
