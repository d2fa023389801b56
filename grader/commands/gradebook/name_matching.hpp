#pragma once

#include "gradebook/roster.hpp"

namespace grader {

// For Brightspace, whose download has a number that its gradebook lacks. A student's row is the
// one with the username that some sites put beside the name, or else the only one with that whole
// name. Namesakes match nobody, and get a note.
RowMatching match_by_name(const Roster& roster, const std::vector<Student>& students);

}  // namespace grader
