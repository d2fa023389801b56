#include "checking/steps.hpp"

#include <hashlab/testing/inspect.hpp>

#include "checking/running.hpp"
#include "checking/trial.hpp"

namespace grader {

std::optional<Failure> failure_of(const std::function<void()>& action) {
  TrialScope trial;
  try {
    action();
    trial.pass();
    return std::nullopt;
  } catch (const std::exception&) {
    return explain(std::current_exception());
  }
}

bool is_worth_repeating(const Failure& failure) {
  return failure.status != Status::not_implemented && failure.status != Status::grader_error &&
         !failure.hit_backstop;
}

std::size_t tries_for_shrinking(const Failure& failure) {
  if (running_check().run.until_first_failure) return 0;
  // A try that crashes or hangs also needs a new process.
  if (failure.status == Status::timeout) return 40;
  return failure.status == Status::failed ? 300 : 100;
}

void as_call(const std::string& call, const std::function<void()>& action,
             const std::string& hint_if_endless) {
  const auto no_case = [] { return std::string(); };
  attempt(call, no_case, [&] {
    try {
      action();
    } catch (const hashlab::checks::BudgetSpent&) {
      Failure failure = explain(std::current_exception());
      if (!hint_if_endless.empty()) failure.hint = hint_if_endless;
      fail(std::move(failure));
    }
  });
}

}  // namespace grader
