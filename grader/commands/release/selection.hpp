#pragma once

#include <vector>

#include "config/course.hpp"

namespace grader {

// The C++ files that a kit of the `chosen` exercises needs, by their paths below handout/. No list
// names them:
//
//   - A file named <exercise>.* or <exercise>_*.* goes with that exercise.
//   - Any other file outside the parts' folders is common to all kits.
//   - Any other source in a part's folder goes with its header, or, if it has none, with the part.
//   - A header comes along, with its source, whenever a file that is taken includes it.
//
// An experiment, or a source with no header, stays out if it includes an exercise that is left out.
Sources select_sources(const Sources& all, const std::vector<ExerciseId>& chosen,
                       const std::vector<ExerciseId>& known = known_exercises());

}  // namespace grader
