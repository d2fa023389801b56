#include <gtest/gtest.h>

#include "config/course.hpp"
#include "tests/harness/command.hpp"

namespace grader {
namespace {

TEST(Stubs, AreWhatTheReferenceGives) {
  const TempDir fresh;
  const ProgramResult made =
      run_program({"cmake", "-DSOURCE=" + data_dir().string(), "-DOUT=" + fresh.path().string(),
                   "-P", data_dir() / "grader/tools/cmake/stubs.cmake"});
  ASSERT_EQ(made.status, 0) << made.err;
  const ProgramResult compared =
      run_program({"diff", "-ru", "--exclude=my_tests.cpp", data_dir() / "student", fresh.path()});
  EXPECT_EQ(compared.status, 0) << "student/ is out of date: ./run stubs\n" << compared.out;
}

TEST(Stubs, CompileWithoutAWarningAndMarkWhatIsUnwritten) {
  std::vector<std::string> command{
      COMPILER,     "-std=c++20", "-fsyntax-only", "-Wall", "-Wextra",
      "-Wpedantic", "-Wshadow",   "-Werror",       "-I",    data_dir() / "handout/include"};
  for (const ExerciseId& exercise : known_exercises()) {
    const std::string stub =
        read_file(command.emplace_back(data_dir() / "student" / exercise.file()));
    EXPECT_NE(stub.find("todo(\""), std::string::npos) << exercise.name;
    EXPECT_EQ(stub.find("SOLUTION"), std::string::npos) << exercise.name;
  }
  const ProgramResult compiled = run_program(command);
  EXPECT_EQ(compiled.status, 0) << compiled.err;
}

}  // namespace
}  // namespace grader
