#pragma once

// Lets a check name the student's own lines. It starts a tool, so ask only after a failure, and for
// all addresses at once.

#include <cstdint>
#include <string>
#include <vector>

#include "report/report.hpp"

namespace grader {

// One of the files that were handed in for the exercise.
struct SolutionText {
  std::string file;  // as in Place
  std::string text;
};

// The student's lines behind one address, innermost first: a call that was inlined has a line in
// the function that was called, and one in its caller. Empty for code that is not the student's.
using Frames = std::vector<Place>;

// One for each offset into the student's library, as in Failure::trace. For a return address, give
// the byte before it. Each Place has all but its role. It never throws, whatever the offsets are.
std::vector<Frames> frames_at(const std::vector<std::uint64_t>& offsets);

// The file that was compiled, and then the student's headers. The text is as it was handed in.
const std::vector<SolutionText>& solution_texts();

// False if only the verdict is wanted, and so no time should go on explaining a failure.
bool wants_explanation();

}  // namespace grader
