#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"

namespace grader {

struct ProgramResult {
  // As a shell gives it, for a program that cannot be started.
  static constexpr int not_found = 127;

  int status = 0;  // 128 plus the signal, if one ended it
  std::string out;
  std::string err;
};

// Runs a trusted program from the PATH in `folder`, with no shell and no input. For one that reads
// a student's file, see sandbox/tool_run.hpp.
ProgramResult run_program(const std::vector<std::string>& words, const fs::path& folder = ".");

}  // namespace grader
