#pragma once

#include <string>
#include <vector>

#include "config/course.hpp"

namespace grader {

// A text that no student may be given.
struct Secret {
  std::string kind;  // "the reference solution"
  std::string path;  // from the root
  std::size_t first_line = 1;
  std::string text;
  // A run of this many of its words is a leak. So is the whole text, if it is shorter.
  std::size_t telling_words = 0;
  // It may repeat the stubs, which are no secret.
  bool starts_from_stub = false;
};

// Of every exercise, assigned or not: the SOLUTION regions of the reference, the written answers,
// the hidden checks, the mutants and the correct variants.
std::vector<Secret> read_secrets(const Overlay& root = course().files());

}  // namespace grader
