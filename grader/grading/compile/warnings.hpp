#pragma once

#include <string>
#include <vector>

#include "compile/build.hpp"

namespace grader {

// The options for warnings that usually mark a real mistake. None changes the compiled code.
const std::vector<std::string>& telling_warning_options();

// The lines of the compiler's output that hold such a warning. There are at most a few dozen.
std::string warning_lines(const std::string& output);

struct CompilerWarning {
  std::string file;  // the path of one of the solution's files
  unsigned line = 0;
  std::string text;  // ends in the option, as "[-Wparentheses]"
};

// Those of Build::warnings that are about the student's own files, each once.
std::vector<CompilerWarning> read_warnings(const std::string& lines, const Solution& solution);

}  // namespace grader
