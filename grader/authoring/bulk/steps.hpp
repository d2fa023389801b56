#pragma once

// The step counter. A step is a basic block of the student's file, a cell access or hash call, or
// a few bytes that are copied, filled or allocated. Counts differ between compilers, so judge how
// they grow with n, and leave a wide margin.

#include <cstdint>
#include <vector>

namespace grader {

// One call from the grader may take this many steps, and 16 more for each unit of the budget of
// a recording that is under way; the first 10 million of those only once it has made 1,000
// accesses. A call that takes more is stopped, as one that never ends.
inline constexpr std::uint64_t usual_step_budget = 20'000'000;

// Replaces usual_step_budget for the rest of this process's life. With a lower one, a recording
// adds its steps only for the accesses that have been made.
void set_step_budget(std::uint64_t steps);

// Since the process began.
std::uint64_t steps_taken();

// Where most steps went since it was last asked, as a Failure's trace. Empty if there were few.
std::vector<std::uint64_t> busiest_place();

}  // namespace grader
