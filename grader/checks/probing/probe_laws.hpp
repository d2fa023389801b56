#pragma once

namespace grader {

// Each measures the probes for a hit and a miss in a thousand tables.
void expect_linear_probing_law();
void expect_robin_hood_law();

}  // namespace grader
