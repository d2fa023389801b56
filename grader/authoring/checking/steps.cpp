#include "checking/steps.hpp"

#include <hashlab/testing/budget.hpp>

#include "checking/trial.hpp"

namespace grader {

std::optional<Failure> failure_of(const std::function<void()>& action) {
  TrialScope trial;
  try {
    action();
    trial.pass();
    return std::nullopt;
  } catch (...) {
    return explain(std::current_exception());
  }
}

bool is_the_solutions(const Failure& failure) {
  return failure.status != Status::not_implemented && failure.status != Status::grader_error;
}

bool is_worth_repeating(const Failure& failure) {
  return is_the_solutions(failure) && !failure.hit_limit;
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
