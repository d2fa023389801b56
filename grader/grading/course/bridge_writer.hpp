#pragma once

#include "support/installation.hpp"

namespace grader {

// The bridge for one of the course folder's own exercises, made from its header. Each line claims
// to be the header's, so that the compiler's errors name that. Throws InputError for what cannot
// cross the wire.
std::string bridge_for(const ExerciseId& exercise);

// Those of the built-in course's bridge headers that the exercise's header calls for.
std::vector<std::string> borrowed_bridge_headers(const ExerciseId& exercise);

}  // namespace grader
