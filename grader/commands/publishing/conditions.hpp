#pragma once

// Lines of the handout that only some assignments get:
//
//   <!-- if CONDITION -->  ...  <!-- else -->  ...  <!-- end -->

#include "config/assignment.hpp"

namespace grader {

struct NumberedLine {
  int number = 0;
  std::string text;
};

class Conditions {
 public:
  // `handout` holds include/ and experiments/.
  explicit Conditions(const Assignment& assignment,
                      Overlay handout = course().files().inside("handout"));

  // "built-in": an exercise is from the built-in course, or builds on its headers.
  // "experiments": the kit has some.
  // A header, as "table.hpp": an exercise includes it, directly or not.
  bool hold(const std::string& condition) const;

  // The file's lines that this assignment gets. Throws InputError, with the file and the line.
  std::vector<NumberedLine> lines_of(const fs::path& file) const;
  std::string applied_to(const fs::path& file) const;

 private:
  Overlay handout_;
  std::set<std::string> headers_;
  bool built_in_ = false;
  bool experiments_ = false;
};

}  // namespace grader
