#pragma once

#include <string>

#include "compile/build_folder.hpp"

namespace grader {

// Makes Toolchain::object_file from the solution's files, which are in the folder already. Code
// that compiles in a student's kit should compile here, so it tries, until one works:
//
//   1. the file as it is;
//   2. the file after the exercise's `header`, and after what other standard libraries supply;
//   3. the same, with `long` for `long long`.
//
// If none does, the result holds the errors that are the student's own. `bridge` is the object that
// will call the solution.
ToolResult compile_solution(BuildFolder& folder, const Solution& solution, const fs::path& header,
                            const std::string& bridge, std::string& warnings);

}  // namespace grader
