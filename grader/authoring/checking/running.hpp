#pragma once

#include "checking/suite.hpp"

namespace grader {

// The state that check.hpp's functions share with the runner.
struct RunningCheck {
  const SuiteRun& run;
  std::string name;
  Sampler sampler;
  Outcome outcome = {};
  // What restart_solution() sets up again.
  std::optional<std::uint8_t> fill_byte = {};
  bool has_hung = false;
};

RunningCheck& running_check();

}  // namespace grader
