#include "checking/growth.hpp"

#include <fmt/core.h>

#include "bulk/steps.hpp"
#include "checking/failure.hpp"

namespace grader {

StepCost step_cost(std::string setting, std::uint64_t items, const std::function<void()>& action) {
  busiest_place();
  const std::uint64_t before = steps_taken();
  action();
  const auto steps = static_cast<double>(steps_taken() - before);
  return {std::move(setting), steps / static_cast<double>(items), busiest_place()};
}

bool stays_flat(const StepCost& small, const StepCost& large, double slack) {
  return large.steps <= 4 * small.steps + slack;
}

void expect_flat_cost(const std::string& what, const std::string& rule, const StepCost& small,
                      const StepCost& large, double slack) {
  if (stays_flat(small, large, slack)) return;
  fail({.message = fmt::format("{} took about {:.0f} steps {}, but {:.0f} {}; expected {}.{}", what,
                               small.steps, small.setting, large.steps, large.setting, rule,
                               large.busiest_place.empty() ? "" : "\nMany of the steps were taken"),
        .hint = "Which loop or copy gets longer as the input grows? A missing & copies a whole "
                "array or vector.",
        .trace = large.busiest_place});
}

}  // namespace grader
