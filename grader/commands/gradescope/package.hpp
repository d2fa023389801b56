#pragma once

#include <vector>

#include "config/assignment.hpp"
#include "intake/archive.hpp"

namespace grader {

// All that goes into hashlab-autograder.zip, sorted by path: setup.sh, run_autograder, a
// Dockerfile, the sources from data_dir(), and assignment.yaml, with a fresh secret seed unless it
// sets one.
std::vector<FileEntry> autograder_files(const Assignment& assignment);

}  // namespace grader
