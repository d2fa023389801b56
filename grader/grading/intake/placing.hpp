#pragma once

#include <string>

#include "support/installation.hpp"

// What a file's place in an upload says about whether it is the one to grade.
namespace grader {

// How many of the folders on the way are named as backups are: "old", "hw4 - Copy", "backup2".
int backup_folders_in(const std::string& path);

// 2 for student/PART/NAME.cpp, which the kit compiles; 1 for PART/NAME.cpp; else 0.
int likeness_to_kit(const ExerciseId& exercise, const std::string& path);

// Whether both are laid out as in the kit, and `path`'s copy of the kit lies inside `other`'s.
bool is_in_nested_copy(const ExerciseId& exercise, const std::string& path,
                       const std::string& other);

}  // namespace grader
