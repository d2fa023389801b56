#pragma once

#include <optional>

#include "intake/stubs.hpp"

// The files that the kit gave the student.
namespace grader {

// The provided file that this one is a copy of, changed or not, with its path in the kit; or null.
const SourceFile* provided_original(const SourceFile& file);

// "hashlab/table.hpp", for any path by which an #include may reach that header of the kit.
std::optional<std::string> provided_header(const std::string& path);

// Whether the exercise's own header includes that provided one, directly or not.
bool comes_with_exercise(const ExerciseId& exercise, const SourceFile& header);

bool is_untouched_stub(const ExerciseId& exercise, const std::string& text);

}  // namespace grader
