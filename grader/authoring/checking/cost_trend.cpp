#include "checking/cost_trend.hpp"

#include <algorithm>

#include "bulk/steps.hpp"

namespace grader {

CostTrend::CostTrend(const std::vector<CostMeasure>& sizes)
    : first_(sizes.front()()), last_(first_) {
  // Code that never ends has shown it by now, while that was cheap.
  set_step_budget(10 * usual_step_budget);
  for (std::size_t i = 1; i < sizes.size() && is_flat(); ++i) last_ = sizes[i]();
}

bool CostTrend::is_flat() const {
  return std::ranges::equal(first_, last_, [](const CallCost& small, const CallCost& large) {
    return stays_flat(small.cost, large.cost);
  });
}

void CostTrend::expect_flat() const {
  for (std::size_t i = 0; i < first_.size(); ++i) {
    expect_flat_cost(first_[i].what, first_[i].rule, first_[i].cost, last_[i].cost);
  }
}

}  // namespace grader
