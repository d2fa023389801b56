#pragma once

#include <string>
#include <vector>

#include "checking/trial.hpp"

namespace grader {

struct TrialRecord {
  std::string check;
  bool passed = false;
  std::vector<BlockCount> blocks;  // in the order of their first runs; a block may come again
};

// Shares out what the student's code ran among the trials of checking/trial.hpp.
class TrialLog {
 public:
  // Each takes what has run since the last call of either.
  void begin(const std::vector<BlockCount>& ran);
  void end(const std::string& check, bool passed, const std::vector<BlockCount>& ran);

  const std::vector<TrialRecord>& records() const { return records_; }

 private:
  struct OpenTrial {
    std::vector<BlockCount> blocks;
    bool holds_failure = false;
  };

  void add(const std::vector<BlockCount>& ran);

  std::vector<OpenTrial> open_;
  std::vector<TrialRecord> records_;
  std::size_t blocks_kept_ = 0;
};

}  // namespace grader
