#pragma once

// The one driver that replays a failure in a fresh process, and shrinks it to a few steps. Steps
// are known here only by their positions in the list that failed.

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "checking/failure.hpp"

namespace grader {

using Positions = std::vector<std::size_t>;

struct FailedTry {
  Failure failure;
  // The steps after so many were not reached.
  std::size_t steps_begun = SIZE_MAX;
};

// Each makes its own objects, and takes the steps at those positions.
struct Tries {
  using Try = std::function<std::optional<FailedTry>(const Positions&)>;

  // Always called in a fresh process, as the student's own test will be. Its failure is reported.
  Try careful;
  // If there is one, the search uses it, and starts a fresh process only after a crash or a hang.
  Try quick = {};
};

struct Shrunk {
  Failure failure;
  std::optional<Positions> positions = {};  // none if a fresh process does not fail
};

// `first` is how all `count` steps failed.
Shrunk replay_and_shrink(std::size_t count, const Failure& first, const Tries& tries);

template <typename Step>
std::vector<Step> steps_at(const std::vector<Step>& steps, const Positions& positions) {
  std::vector<Step> chosen;
  chosen.reserve(positions.size());
  for (const std::size_t position : positions) chosen.push_back(steps[position]);
  return chosen;
}

}  // namespace grader
