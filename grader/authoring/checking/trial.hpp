#pragma once

// A trial is a part of a check that passes or fails on its own, such as one try while a failure is
// shrunk. The lines that failing trials run, and passing ones do not, are the suspects.

#include <cstdint>

namespace grader {

struct SuiteRun;

// How often one basic block of the student's library ran.
struct BlockCount {
  std::uint32_t offset = 0;
  std::uint32_t count = 0;
};

// Hold one during a trial. It has failed unless pass() is called. Trials may nest, and each check
// and each failure_of() is one already.
class TrialScope {
 public:
  TrialScope();
  TrialScope(const TrialScope&) = delete;
  TrialScope& operator=(const TrialScope&) = delete;
  ~TrialScope();

  void pass() { passed_ = true; }

 private:
  const SuiteRun& run_;
  bool passed_ = false;
};

}  // namespace grader
