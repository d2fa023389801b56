#pragma once

#include "intake/upload.hpp"

namespace grader {

// Picks each exercise's files. Throws InputError if the upload is past a limit, holds none of the
// exercises, or has a file that is needed and cannot be read.
Submission read_source(const UploadSource& source, const std::vector<ExerciseId>& exercises);

}  // namespace grader
