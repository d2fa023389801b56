#pragma once

#include <map>
#include <string>
#include <vector>

#include "config/assignment.hpp"

namespace grader {

// The assignment's `weights` by whole check id. Throws InputError, with the file and line, for an
// entry that names none of `check_ids`, or the same check as another.
std::map<std::string, CheckWeight> resolve_weights(const Assignment& assignment,
                                                   const std::vector<std::string>& check_ids);

}  // namespace grader
