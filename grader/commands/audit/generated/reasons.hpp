#pragma once

#include <set>
#include <string>

#include "config/course.hpp"

namespace grader {

// <samples>/mutants/<part>/<exercise>.survivors.yaml. docs/audit.md gives the format.
fs::path survivors_file(const ExerciseId& exercise, const Overlay& samples);

// The names of the generated mutants for which that file gives a reason; none if there is no file.
// Throws InputError, which names the file and the line.
std::set<std::string> load_excused(const ExerciseId& exercise, const Overlay& samples);

}  // namespace grader
