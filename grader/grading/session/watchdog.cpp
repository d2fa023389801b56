#include "session/watchdog.hpp"

#include <fmt/core.h>

#include "sandbox/resources.hpp"

namespace grader {

void Watchdog::begin_call(double seconds) {
  seconds_ = seconds;
  cpu_at_start_.reset();
  slept_ = 0;
}

std::optional<Failure> Watchdog::look() {
  const Clock::time_point now = Clock::now();
  if (now - last_look_ < interval) return std::nullopt;
  // A longer gap means that the grader itself was held up.
  const std::chrono::duration<double> gap =
      std::min<Clock::duration>(now - last_look_, 2 * interval);
  last_look_ = now;

  const ProcessUsage usage = usage_of(process_);
  if (usage.resident_bytes > std::uint64_t{memory_mb_} << 20) {
    return Failure{
        .message = fmt::format("The code used more than {} MB of memory.", memory_mb_),
        .hint = "Is there a loop that allocates and never ends, or a size that is wrong?",
        .status = Status::crashed,
        .hit_limit = true};
  }
  if (!cpu_at_start_) cpu_at_start_ = usage.cpu_seconds;
  if (usage.asleep) slept_ += gap.count();
  const double ran = usage.cpu_seconds - *cpu_at_start_;
  if (ran + slept_ < seconds_) return std::nullopt;
  const bool mostly_ran = ran > slept_;
  return Failure{.message = fmt::format("The call was still {} after {:g} s, and was stopped.",
                                        mostly_ran ? "running" : "waiting", seconds_),
                 .hint = mostly_ran
                             ? "Does every turn of this loop bring it closer to its end?"
                             : "Does the code sleep, or wait for something that never comes?",
                 .status = Status::timeout,
                 .hit_limit = true};
}

}  // namespace grader
