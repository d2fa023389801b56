#pragma once

#include <string>

namespace grader {

// Fixes what browsers draw badly in the MathML that pandoc writes.
std::string with_tidy_formulas(std::string page);

}  // namespace grader
