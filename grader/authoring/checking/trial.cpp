#include "checking/trial.hpp"

#include "checking/running.hpp"

namespace grader {

TrialScope::TrialScope() : run_(running_check().run) {
  if (run_.begin_trial) run_.begin_trial();
}

TrialScope::~TrialScope() {
  if (run_.end_trial) run_.end_trial(passed_);
}

}  // namespace grader
