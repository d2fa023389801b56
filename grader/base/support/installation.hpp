#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"

namespace grader {

// Both folders are found from the running binary, in a build tree and an installed copy alike.

// Laid out as the checkout is: handout/, student/, reference/, grader/, docs/.
fs::path data_dir();

// What was built for grading: the subject program, the bridges, the precompiled header.
fs::path library_dir();

struct ExerciseId {
  std::string part;
  std::string name;  // unique across parts, as uploads are often flat

  // "part/name.cpp"
  std::string file() const { return part + "/" + name + ".cpp"; }
  // "part/name.hpp", below <hashlab/...>
  std::string header() const { return part + "/" + name + ".hpp"; }
  bool operator==(const ExerciseId&) const = default;
};

}  // namespace grader
