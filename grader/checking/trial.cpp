#include "checking/trial.hpp"

#include "checking/running.hpp"

namespace grader {

TrialScope::TrialScope() {
  if (const auto& begin = running_check().run.begin_trial) begin();
}

TrialScope::~TrialScope() {
  if (const auto& end = running_check().run.end_trial) end(passed_);
}

}  // namespace grader
