#pragma once

#include <hashlab/testing/inspect.hpp>

namespace hashlab::detail {

// Counts the work of the call that is being recorded. Not thread-safe: no solution needs threads.
struct Meter {
  bool recording = false;
  // Numbers the recordings, so that a cell can tell whether this one has touched it yet.
  std::uint64_t epoch = 0;
  std::uint64_t budget = 0;
  checks::Activity activity;

  // These two outlast a recording.
  std::uint64_t all_work = 0;
  checks::BudgetListener listener = nullptr;

  void spend(std::uint64_t work) {
    all_work += work;
    if (!recording) return;
    if (work > budget - activity.work) {
      recording = false;
      throw checks::BudgetSpent();
    }
    activity.work += work;
  }
};

inline Meter meter;

}  // namespace hashlab::detail
