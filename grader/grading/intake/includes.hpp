#pragma once

#include "intake/upload.hpp"

namespace grader {

// An exercise's source with all that it includes.
struct OwnProgram {
  // The source at the exercise's path, and then each file of the student's that it includes. Every
  // #include of one is changed to the way there, so the compiler needs no include path; no line
  // moves. One that means a copy of a provided header is pointed at the original.
  std::vector<SourceFile> files;
  std::vector<std::string> origins;  // where each is in the upload
  std::string unreadable;            // why one of them could not be read, if so
};

OwnProgram with_included_files(const UploadedFile& source, const ExerciseId& exercise,
                               UploadedCode& code);

}  // namespace grader
