#pragma once

// The reference solutions, and the stubs that are made from them.

#include "intake/submission.hpp"

namespace grader {

// Of the built-in course and the course folder together.
Submission read_reference(const std::vector<ExerciseId>& exercises);

// Whether its stub is made from the course folder's files, and so is not the one in student/.
bool has_course_stub(const ExerciseId& exercise);

// As it was handed out. Empty if the reference marks no SOLUTION region. Throws InputError for
// marks that do not fit.
std::string pristine_stub(const ExerciseId& exercise);

// A file that must build: the stub, or else the reference.
std::string known_good_source(const ExerciseId& exercise);

}  // namespace grader
