#pragma once

// A list of steps that a solution must get through, cut down to the few that matter if it does not.

#include <optional>

#include "checking/check.hpp"
#include "checking/replay.hpp"
#include "checking/shrink.hpp"

namespace grader {

inline constexpr const char* unrepeatable_hint =
    "This went wrong only after earlier calls in the same process. Is anything static, global or "
    "uninitialised?";

// What ends `action`, if anything.
std::optional<Failure> failure_of(const std::function<void()>& action);

// False if the code is unwritten, or the grader is at fault.
bool is_the_solutions(const Failure& failure);

// Also false if another try would wait for the clock.
bool is_worth_repeating(const Failure& failure);

// Runs one step. A crash or a hang in it is reported as happening in `call`. A spent budget gets
// `hint_if_endless`, if there is one, in place of the general hint.
void as_call(const std::string& call, const std::function<void()>& action,
             const std::string& hint_if_endless = {});

// `run` makes its own objects and takes the steps, and `code` writes the same as a test case. Both
// must accept any part of the list.
template <typename Step, typename Run, typename Code>
void expect_steps_pass(const std::vector<Step>& steps, Run run, Code code) {
  const std::optional<Failure> first = failure_of([&] { run(steps); });
  if (!first) return;
  if (!is_the_solutions(*first)) fail(*first);
  const auto try_steps = [&](const Positions& positions) -> std::optional<FailedTry> {
    std::optional<Failure> failure = failure_of([&] { run(steps_at(steps, positions)); });
    if (!failure) return std::nullopt;
    return FailedTry{std::move(*failure)};
  };
  Shrunk shrunk = replay_and_shrink(steps.size(), *first, {try_steps});
  if (shrunk.positions) shrunk.failure.reproduce = code(steps_at(steps, *shrunk.positions));
  fail(shrunk.failure);
}

}  // namespace grader
