/// @file
/// The *budget*: a limit on the work (cell accesses, hash calls and so on) that one call may do.
#pragma once

#include <cstdint>
#include <exception>

namespace hashlab::checks {

/// Thrown to stop a call that has done far more work than any correct call would.
class BudgetSpent : public std::exception {
 public:
  /// Says that the call does not seem to end.
  const char* what() const noexcept override;
};

/// For the grader: the total work since the program began, including work outside any recording.
std::uint64_t work_so_far();

/// For the grader: a function that is called with the budget when a recording starts, and with 0
/// when it ends.
using BudgetListener = void (*)(std::uint64_t budget);

/// Sets the listener. There is only one at a time.
void listen_to_budgets(BudgetListener listener);

}  // namespace hashlab::checks
