#pragma once

#include "engine/exercise.hpp"
#include "explain/explain.hpp"

namespace grader {

// Looks up the lines behind what the checks ran, and tells each failure again with its explanation.
void explain_exercise(const ExerciseJob& job, const Build& build,
                      const std::vector<FailedCheck>& failures,
                      const std::vector<TrialRecord>& trials,
                      const std::function<void(const Verdict&)>& tell);

std::vector<SolutionText> texts_of(const Solution& solution);

}  // namespace grader
