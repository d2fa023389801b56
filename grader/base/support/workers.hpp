#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace grader {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

inline Clock::time_point from_now(Seconds wait) {
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(wait);
}

// Tasks that each run in a forked process. hashlab has no threads: GoogleTest keeps global state,
// and a task that dies must not take the others with it.
struct Tasks {
  using Send = std::function<void(std::string_view message)>;

  std::size_t count = 0;
  unsigned at_once = 1;

  // In the parent, just before a task starts: the time at which to kill it, if any.
  std::function<std::optional<Clock::time_point>(std::size_t task)> start = {};
  // In the child.
  std::function<void(std::size_t task, const Send& send)> run = {};
  // In the parent, for each message, as it comes.
  std::function<void(std::size_t task, const std::string& message)> receive = {};
  // In the parent. `failure` is empty if run() returned, and otherwise says how the task ended.
  std::function<void(std::size_t task, const std::string& failure)> finish = {};
};

// The `failure` of a task that this signal ended.
std::string ended_by(int signal);

// Runs the tasks in order, and returns when all have ended. If a callback in the parent throws,
// the running tasks are killed first.
//
// Each task has a TMPDIR of its own, which is removed however the task ends. On SIGINT, SIGTERM or
// SIGHUP the tasks are killed and cleaned up, and Interrupted is thrown.
void run_tasks(const Tasks& tasks);

// For brief work that makes temporary files in this process. One of those signals lets it end and
// clean up, and then Interrupted is thrown.
void run_before_stopping(const std::function<void()>& work);

// Not a std::exception, so that nothing on the way up to main() takes it for a fault to report.
struct Interrupted {
  int signal;
};

}  // namespace grader
