#pragma once

#include <string>

#include "config/assignment.hpp"

namespace grader {

// The whole handout as one Markdown text, put together from the files in `handout`/text as
// docs/handout.md describes. Throws InputError, which names the file and the line.
std::string manuscript(const Assignment& assignment, const Overlay& handout);

}  // namespace grader
