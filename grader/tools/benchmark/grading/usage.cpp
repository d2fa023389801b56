#include "benchmark/grading/usage.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "support/errors.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

double seconds_in(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

}  // namespace

Usage usage_of_work(const std::function<void()>& work) {
  const Clock::time_point start = Clock::now();
  const pid_t child = fork();
  if (child < 0) throw_system_fault("fork");
  if (child == 0) {
    try {
      work();
      _exit(0);
    } catch (const std::exception& error) {
      std::cerr << error.what() << '\n';
      _exit(1);
    }
  }
  int status = 0;
  rusage used{};
  if (wait4(child, &status, 0, &used) < 0 || status != 0) throw GraderFault("a timed step failed");
  return {seconds_in(used.ru_utime) + seconds_in(used.ru_stime),
          std::chrono::duration<double>(Clock::now() - start).count(),
          static_cast<double>(used.ru_maxrss) / 1024};
}

Usage usage_of_script(const std::string& script, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"sh", "-ec", "exec >/dev/null\n" + script, "sh"});
  std::vector<char*> words(arguments.size() + 1);
  std::ranges::transform(arguments, words.begin(), [](std::string& word) { return word.data(); });
  return usage_of_work([&] {
    execvp(words[0], words.data());
    throw_system_fault("run sh");
  });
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
