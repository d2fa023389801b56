#pragma once

namespace grader {

// Both formulas at some generated arguments, and at the special ones.
void expect_generated_formulas();

}  // namespace grader
