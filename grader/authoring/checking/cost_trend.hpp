#pragma once

// The costs of several kinds of call, followed through growing sizes.

#include "checking/growth.hpp"

namespace grader {

struct CallCost {
  std::string what;  // as "A lookup"
  std::string rule;  // as "constant time (B5)"
  StepCost cost;
};

// Measures the same kinds of call, in the same order, at one size.
using CostMeasure = std::function<std::vector<CallCost>()>;

class CostTrend {
 public:
  // Stops at the first size at which some cost has grown, so that slow code meets no limit. It
  // leaves a larger step budget behind.
  explicit CostTrend(const std::vector<CostMeasure>& sizes);

  bool is_flat() const;
  void expect_flat() const;

  // Of that kind of call, at the last size that was measured.
  double steps(std::size_t kind) const { return last_.at(kind).cost.steps; }

 private:
  std::vector<CallCost> first_;
  std::vector<CallCost> last_;
};

}  // namespace grader
