#pragma once

// A list of steps that a solution must get through, cut down to the few that matter if it does not.

#include <optional>

#include "checking/check.hpp"
#include "checking/shrink.hpp"

namespace grader {

inline constexpr const char* unrepeatable_hint =
    "This went wrong only after earlier calls in the same process. Is anything static, global or "
    "uninitialised?";

// What ends `action`, if anything.
std::optional<Failure> failure_of(const std::function<void()>& action);

// False if the code is unwritten, the grader is at fault, or another try would wait for the clock.
bool is_worth_repeating(const Failure& failure);

// How many replays the search for a short reproduction may take.
std::size_t tries_for_shrinking(const Failure& failure);

// Runs one step. A crash or a hang in it is reported as happening in `call`. A spent budget gets
// `hint_if_endless`, if there is one, in place of the general hint.
void as_call(const std::string& call, const std::function<void()>& action,
             const std::string& hint_if_endless = {});

// `run` makes its own objects and takes the steps, and `code` writes the same as a test case. Both
// must accept any part of the list.
template <typename Step, typename Run, typename Code>
void expect_steps_pass(const std::vector<Step>& steps, Run run, Code code) {
  std::optional<Failure> failure = failure_of([&] { run(steps); });
  if (!failure) return;
  const Status status = failure->status;
  if (status == Status::not_implemented || status == Status::grader_error) fail(*failure);

  // Each try starts afresh, as the student's test will. None is made where it would take seconds.
  bool slow = failure->hit_backstop;
  const auto fails_alike = [&](const std::vector<Step>& fewer) {
    if (slow) return false;
    restart_solution();
    const std::optional<Failure> again = failure_of([&] { run(fewer); });
    slow = again && again->hit_backstop;
    if (slow || !again || again->status != status) return false;
    failure = again;
    return true;
  };
  if (fails_alike(steps) || failure->hit_backstop) {
    const std::vector<Step> fewest = shrink(steps, fails_alike, tries_for_shrinking(*failure));
    failure->reproduce = code(fewest);
  } else if (!slow && status == Status::failed) {
    failure->hint = unrepeatable_hint;
  }
  fail(*failure);
}

}  // namespace grader
