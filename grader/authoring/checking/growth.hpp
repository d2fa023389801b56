#pragma once

// Judges how the cost of a call grows, in the steps of bulk/steps.hpp.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace grader {

struct StepCost {
  std::string setting;  // as "in a table of 4,000 keys"
  double steps = 0;     // for each call, or for each item of the input
  std::vector<std::uint64_t> busiest_place = {};
};

// The steps that `action` makes the solution take, over `items`. The action should be a few bulk
// calls, as each call from the grader adds some dozens of steps of its own.
StepCost step_cost(std::string setting, std::uint64_t items, const std::function<void()>& action);

// Whether the cost at the larger size is at most 4 times that at the smaller, plus `slack`. Choose
// sizes 32 times apart or more: then a logarithm passes, and a square root does not.
bool stays_flat(const StepCost& small, const StepCost& large, double slack = 64);

// Fails unless it does. `what` is as "A lookup", and `rule` as "constant time on average (T7)".
void expect_flat_cost(const std::string& what, const std::string& rule, const StepCost& small,
                      const StepCost& large, double slack = 64);

}  // namespace grader
