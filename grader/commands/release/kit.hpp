#pragma once

#include <vector>

#include "config/assignment.hpp"
#include "intake/archive.hpp"

namespace grader {

// The student's kit but for its web pages, by paths inside its folder: the build, the stubs, and
// the headers, suites and experiments of this assignment's exercises.
std::vector<FileEntry> kit_sources(const Assignment& assignment);

// All of the kit, sorted by path. It runs pandoc and doxygen, and throws InputError as they fail.
std::vector<FileEntry> kit_files(const Assignment& assignment);

}  // namespace grader
