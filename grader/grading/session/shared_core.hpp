#pragma once

#include <sched.h>
#include <sys/types.h>

namespace grader {

// While it lives, this process, `other` and the children that they start all run on the core that
// this process is on now. The grader and a solution take turns, so they lose nothing by that, and
// waking an idle core for each call costs more than most calls do. If the system refuses, they run
// wherever it puts them.
class SharedCore {
 public:
  explicit SharedCore(pid_t other);
  SharedCore(const SharedCore&) = delete;
  SharedCore& operator=(const SharedCore&) = delete;
  // Frees only this process.
  ~SharedCore();

 private:
  cpu_set_t allowed_{};
  bool is_pinned_ = false;
};

}  // namespace grader
