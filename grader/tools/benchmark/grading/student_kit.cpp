#include "benchmark/grading/student_kit.hpp"

#include <fmt/core.h>

#include "release/kit.hpp"
#include "support/installation.hpp"

namespace grader {
namespace {

std::string commands_to_test(const ExerciseId& exercise) {
  return fmt::format("cmake --build build --target {0}_test\nbuild/{0}_test", exercise.name);
}

}  // namespace

StudentKit::StudentKit(const Assignment& assignment, fs::path folder)
    : exercises_(assignment.exercise_ids()), folder_(std::move(folder)) {
  for (const FileEntry& file : kit_sources(assignment)) write_file(folder_ / file.path, file.bytes);
}

void StudentKit::put_in_reference() const {
  for (const ExerciseId& exercise : exercises_) {
    write_file(student_folder() / exercise.file(),
               read_file(data_dir() / "reference" / exercise.file()));
  }
}

void StudentKit::edit(const ExerciseId& exercise) const {
  const fs::path file = student_folder() / exercise.file();
  write_file(file, read_file(file) + "// changed\n");
}

void StudentKit::remove_build() const { fs::remove_all(folder_ / "build"); }

Usage StudentKit::build_everything() const { return run("cmake -B build\ncmake --build build"); }

Usage StudentKit::build_and_test_first_exercise() const {
  // GoogleTest exits with 1 when a test fails, as those of a stub do.
  return run("cmake -B build\n" + commands_to_test(exercises_.front()) + " || [ $? = 1 ]");
}

Usage StudentKit::build_and_test_everything() const {
  return run("cmake -B build\ncmake --build build -j 2\nctest --test-dir build -j 2");
}

Usage StudentKit::test_after_edit(const ExerciseId& exercise) const {
  edit(exercise);
  return run(commands_to_test(exercise));
}

Usage StudentKit::build_and_run_experiments() const {
  return run("cmake --build build --target experiments 2>&1");
}

Usage StudentKit::run(const std::string& commands) const {
  return usage_of_script("export CXX=\"$1\"\ncd \"$2\"\n" + commands, {COMPILER, folder_});
}

}  // namespace grader
