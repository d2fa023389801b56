#include "session/shared_core.hpp"

#include <cstddef>

namespace grader {

SharedCore::SharedCore(pid_t other) {
  const int core = sched_getcpu();
  if (core < 0 || sched_getaffinity(0, sizeof allowed_, &allowed_) != 0) return;
  cpu_set_t only{};
  CPU_SET(static_cast<std::size_t>(core), &only);
  is_pinned_ = sched_setaffinity(other, sizeof only, &only) == 0 &&
               sched_setaffinity(0, sizeof only, &only) == 0;
}

SharedCore::~SharedCore() {
  if (is_pinned_) sched_setaffinity(0, sizeof allowed_, &allowed_);
}

}  // namespace grader
