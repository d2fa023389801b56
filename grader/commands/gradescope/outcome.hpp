#pragma once

#include <array>
#include <cstddef>

namespace grader {

// How a run on Gradescope ended. Only `graded` counts towards the rate limit.
enum class RunOutcome {
  graded,
  repeated,  // over the rate limit: an earlier submission's results stand
  refused,   // the upload held nothing to grade
  fault,     // the grader's own, in whole or in part
};

// As kept in the results' extra_data, which Gradescope hands back with later submissions.
constexpr int extra_data_format = 1;

constexpr const char* outcome_name(RunOutcome outcome) {
  constexpr std::array names{"graded", "repeated", "refused", "fault"};
  return names.at(static_cast<std::size_t>(outcome));
}

}  // namespace grader
