#pragma once

// A check from a course folder may itself throw, crash or never end. That is the student's doing
// if the check expected a better answer, as in `*find(key)`, and otherwise the instructor's.

#include "engine/exercise.hpp"

namespace grader {

// For a worker that ended during a check. `why` is as Tasks::finish is given it.
Failure failure_of_worker(const std::string& why);

// If `failure` broke a check from a course folder, the same check is run on the reference. Should
// that pass, the failure is the student's. If not it stays a grader_error, with the check's place.
// Any other failure is given back as it is.
Failure with_blame_settled(Failure failure, const ExerciseJob& job, const std::string& check);

}  // namespace grader
