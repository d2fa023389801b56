#pragma once

// Decides which lines an exercise's failures name, and which failure leads. It runs nothing, and
// changes no mark. docs/feedback.md describes the method.

#include <unordered_map>

#include "checking/failure.hpp"
#include "checking/places.hpp"
#include "explain/trial_log.hpp"

namespace grader {

struct Evidence {
  std::vector<SolutionText> texts;
  std::vector<TrialRecord> trials;
  // By offset: the blocks of the trials, and the addresses in the failures.
  std::unordered_map<std::uint64_t, Frames> frames = {};
  std::vector<Place> warnings = {};  // with the compiler's text as the role
};

struct FailedCheck {
  std::string check;
  Failure failure;
  // The higher, the more it says about the mistake.
  int worth = 0;
  std::string same_cause_as = {};
};

inline constexpr std::size_t most_places = 3;

// Sets each one's places, worth and cause, and may improve its hint. Sorts them by worth.
void explain_failures(std::vector<FailedCheck>& failures, const Evidence& evidence);

}  // namespace grader
