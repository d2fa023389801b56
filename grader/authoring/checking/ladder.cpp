#include "checking/ladder.hpp"

#include "bulk/muting.hpp"
#include "bulk/steps.hpp"
#include "checking/steps.hpp"

namespace grader {

bool try_at_scale(std::uint64_t step_budget, const std::function<void()>& run) {
  set_step_budget(step_budget);
  set_muted(true);
  const std::optional<Failure> failure = failure_of(run);
  if (!failure) {
    set_muted(false);
    set_step_budget(usual_step_budget);
    return true;
  }
  const bool too_deep = failure->message.find("stack overflowed") != std::string::npos;
  if (!too_deep && !failure->hit_limit) fail(*failure);
  restart_solution();
  return false;
}

void climb_to_scale(const std::function<void(std::size_t size)>& run) {
  constexpr std::uint64_t most_steps = 50'000'000;
  // No limit excuses a failure at the smallest size.
  const std::uint64_t at_start = steps_taken();
  set_muted(true);
  run(70);
  set_muted(false);
  std::uint64_t if_quadratic = 16 * (steps_taken() - at_start);
  for (const std::size_t size : {280U, 1'100U, 4'400U, 17'500U, 70'000U}) {
    if (if_quadratic > most_steps) return;
    const std::uint64_t before = steps_taken();
    if (!try_at_scale(usual_step_budget + 4 * if_quadratic, [&] { run(size); })) return;
    if_quadratic = 16 * (steps_taken() - before);
  }
}

void expect_long_run(const std::function<void()>& run,
                     const std::function<std::string()>& reproduce) {
  std::optional<Failure> failure = failure_of(run);
  if (!failure) return;
  if (failure->status == Status::failed) {
    restart_solution();
    if (!failure_of(run)) fail({failure->message, unrepeatable_hint});
  }
  if (failure->status != Status::not_implemented) failure->reproduce = reproduce();
  fail(*failure);
}

}  // namespace grader
