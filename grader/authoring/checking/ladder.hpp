#pragma once

// Large inputs for contracts that also allow slow, recursive or wasteful code. Such code is asked
// only as much as it can answer, and so only wrong answers lose marks here.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

namespace grader {

// Runs `run` muted, with this step budget. False, and no failure, if the solution ran out of stack,
// memory or time on the clock.
bool try_at_scale(std::uint64_t step_budget, const std::function<void()>& run);

// Does that for sizes from 70 to 70,000, each about four times the last. The first must pass. It
// stops at a size that would take too long if the cost were quadratic.
void climb_to_scale(const std::function<void(std::size_t size)>& run);

// For a run that is too long to shrink. Its failure gets the case that `reproduce` gives, unless a
// wrong answer does not come again in a fresh process.
void expect_long_run(const std::function<void()>& run,
                     const std::function<std::string()>& reproduce);

}  // namespace grader
