#pragma once

#include "engine/exercise.hpp"

namespace grader {

// A digest of all that the job's verdicts depend on.
std::string verdicts_key(const ExerciseJob& job);

// Does what run_exercise() does. If this grader has run the same checks on the same files, with the
// same seed and limits, it tells the verdicts that it reached then.
void run_or_recall_exercise(const ExerciseJob& job,
                            const std::function<void(const Verdict&)>& tell);

}  // namespace grader
