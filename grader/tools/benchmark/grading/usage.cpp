#include "benchmark/grading/usage.hpp"

#include <algorithm>

#include "support/child_process.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace grader {

Usage usage_of_work(const std::function<void()>& work) {
  const Clock::time_point start = Clock::now();
  const ProcessEnd end = ChildProcess("a timed step", work).wait();
  if (end.status != 0) throw GraderFault("a timed step failed");
  return {end.cpu_seconds, Seconds(Clock::now() - start).count(), end.peak_mb};
}

Usage usage_of_script(const std::string& script, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"sh", "-ec", "exec >/dev/null\n" + script, "sh"});
  return usage_of_work([&] { become_program(arguments); });
}

Usage median_of(const std::vector<Usage>& rounds) {
  Usage median;
  for (const auto figure : {&Usage::cpu_seconds, &Usage::wall_seconds, &Usage::peak_mb}) {
    std::vector<Usage> sorted = rounds;
    std::ranges::sort(sorted, {}, figure);
    median.*figure =
        (sorted[(sorted.size() - 1) / 2].*figure + sorted[sorted.size() / 2].*figure) / 2;
  }
  return median;
}

}  // namespace grader
