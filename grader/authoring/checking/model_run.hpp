#pragma once

// One object of the student's beside its model.

#include "checking/model_checks.hpp"

namespace grader {

struct ModelCall {
  const ModelMethod* method = nullptr;
  Numbers numbers = {};
};

using ModelCalls = std::vector<ModelCall>;

class ModelRun {
 public:
  explicit ModelRun(const ModelChecks& model);

  // Makes the call on both, and fails if they differ. A call that is not allowed is passed over, so
  // any part of a list can be taken.
  void take(const ModelCall& call);

  // The same calls as a test case. It needs only the model.
  static std::string code(const ModelChecks& model, const ModelCalls& calls);

 private:
  std::any state_;
  std::shared_ptr<void> object_;
};

}  // namespace grader
