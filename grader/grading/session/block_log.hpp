#pragma once

#include <vector>

#include "bulk/blocks.hpp"
#include "checking/trial.hpp"
#include "support/descriptor.hpp"

namespace grader {

// The grader's side of a BlockPage. What it reads there is untrusted.
class BlockLog {
 public:
  BlockLog();
  BlockLog(const BlockLog&) = delete;
  BlockLog& operator=(const BlockLog&) = delete;
  ~BlockLog();

  int descriptor() const { return file_.get(); }

  // What has run since it was last asked.
  std::vector<BlockCount> take();

  // Call it once a process has ended, so that it can leave no note for the next. What it ran is
  // kept for take().
  void wipe();

 private:
  void collect();

  Descriptor file_;
  BlockPage* page_ = nullptr;
  std::vector<BlockCount> collected_;
};

}  // namespace grader
