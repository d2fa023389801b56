#pragma once

#include "benchmark/grading/usage.hpp"
#include "config/assignment.hpp"
#include "support/files.hpp"

namespace grader {

// An unpacked kit, and what its README's commands cost. Each runs with one job unless it says so.
class StudentKit {
 public:
  // With the stubs.
  StudentKit(const Assignment& assignment, fs::path folder);

  void put_in_reference() const;
  // Adds a comment to the exercise's file.
  void edit(const ExerciseId& exercise) const;
  fs::path student_folder() const { return folder_ / "student"; }
  void remove_build() const;

  // These two configure first.
  Usage build_everything() const;
  Usage build_and_test_first_exercise() const;
  // As an ordinary autograder would: configure, build and ctest, with two jobs.
  Usage build_and_test_everything() const;

  // These two need a kit that has been built.
  Usage test_after_edit(const ExerciseId& exercise) const;
  Usage build_and_run_experiments() const;

 private:
  Usage run(const std::string& commands) const;

  std::vector<ExerciseId> exercises_;
  fs::path folder_;
};

}  // namespace grader
