/// @file
/// The limit on the work of one call.
#pragma once

#include <cstdint>
#include <exception>

namespace hashlab::checks {

/// Ends a call that has done far more work than any correct one would.
class BudgetSpent : public std::exception {
 public:
  /// Says that the call does not seem to end.
  const char* what() const noexcept override;
};

/// For the grader: all the work since the program began, recorded or not.
std::uint64_t work_so_far();

/// For the grader: is told the budget of each recording at its start, and 0 at its end.
using BudgetListener = void (*)(std::uint64_t budget);

/// Sets the one listener.
void listen_to_budgets(BudgetListener listener);

}  // namespace hashlab::checks
