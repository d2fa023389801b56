#pragma once

#include <sys/types.h>

#include <optional>

#include "checking/failure.hpp"
#include "support/workers.hpp"

namespace grader {

// Holds a student's process to its limits. Time counts only while the process runs or sleeps, not
// while it waits for a CPU, so that a busy host costs no marks.
class Watchdog {
 public:
  static constexpr std::chrono::milliseconds interval{10};

  Watchdog(pid_t process, unsigned memory_mb) : process_(process), memory_mb_(memory_mb) {}

  void begin_call(double seconds);

  // The limit that has been passed, if any. Cheap when it has looked within the interval.
  std::optional<Failure> look();

 private:
  pid_t process_;
  unsigned memory_mb_;
  Clock::time_point last_look_ = Clock::now();
  double seconds_ = 0;
  // Taken at the first look, as most calls end before one.
  std::optional<double> cpu_at_start_;
  double slept_ = 0;
};

}  // namespace grader
