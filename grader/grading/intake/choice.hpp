#pragma once

#include "intake/upload.hpp"

namespace grader {

// What an upload has for one exercise.
struct SourceChoice {
  // From the least to the most that a student can have handed in.
  enum class Found { nothing, stub, work };

  Found found = Found::nothing;
  Solution solution = {};
  std::string note = {};                  // which file was taken, where that is not obvious
  std::vector<std::string> origins = {};  // the paths in the upload of the solution's files
  std::string unreadable = {};            // why one of them could not be read, if so
};

SourceChoice choose_source(const ExerciseId& exercise, UploadedCode& code);

// "a", "a and b", "a, b, c, d and 3 more"
std::string path_list_text(const std::vector<std::string>& paths);

}  // namespace grader
