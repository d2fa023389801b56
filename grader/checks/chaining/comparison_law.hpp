#pragma once

namespace grader {

// Measures the comparisons for a hit and a miss in a thousand chained tables.
void expect_comparison_law();

}  // namespace grader
