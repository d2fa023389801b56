#include "tests/harness/command.hpp"

#include <gtest/gtest.h>

#include <set>

#include "config/assignment.hpp"
#include "intake/archive.hpp"
#include "tests/commands/release/debugging.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

// A copy of hashlab whose data files a test may spoil, and an assignment of one small exercise.
class ReleaseCommand : public testing::Test {
 protected:
  void SetUp() override {
    fs::create_directories(work / "bin");
    fs::create_directories(work / "lib");
    fs::create_directories(data);
    fs::copy(hashlab_binary(), work / "bin/hashlab");
    fs::create_directory_symlink(library_dir(), work / "lib/hashlab");
    for (const char* top :
         {"CMakeLists.txt", "README.md", "docs", "grader", "handout", "reference", "student"}) {
      if (!fs::exists(data_dir() / top)) continue;
      fs::copy(data_dir() / top, data / top, fs::copy_options::recursive);
    }
    write_file(work / "small.yaml",
               "format: 1\ntitle: Small\nparts:\n  chaining:\n    title: Chaining\n"
               "    exercises:\n      direct_address: 5\n");
  }

  ProgramResult hashlab(std::vector<std::string> words) const {
    words.insert(words.begin(), work / "bin/hashlab");
    words.insert(words.end(), {"--config", "small.yaml"});
    return run_program(words, work.path());
  }

  ProgramResult release() const { return hashlab({"release", "--out", "out"}); }

  void expect_refusal(const std::string& cause, int status = 1) const {
    const ProgramResult result = release();
    EXPECT_EQ(result.status, status);
    EXPECT_TRUE(says(result.err, cause));
    EXPECT_FALSE(fs::exists(work / "out"));
  }

  void edit(const std::string& path, const std::string& from, const std::string& to) const {
    std::string text = read_file(data / path);
    write_file(data / path, text.replace(text.find(from), from.size(), to));
  }

  const TempDir work;
  const fs::path data = work / "share/hashlab";
  const std::string stub = "student/chaining/direct_address.cpp";
  const std::string solution = "reference/chaining/direct_address.cpp";
};

TEST_F(ReleaseCommand, writes_a_kit_of_the_chosen_exercises_and_an_autograder_with_a_seed) {
  write_file(data / "handout/tests/notes.txt", "for staff");
  write_file(data / "student/chaining/scratch.cpp", "int x;");
  write_file(data / stub, read_file(data / stub) + "// my first idea\n");
  const ProgramResult result = release();
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_TRUE(says(result.err, stub + " has been edited"));

  std::set<std::string> paths;
  walk_archive(work / "out/hashlab-student.zip", [&](const Member& file) {
    paths.insert(file.path);
    EXPECT_TRUE(file.path.starts_with("hashlab/")) << file.path;
    for (const char* unwanted : {"cuckoo", "fks", "notes", "scratch", "reference"}) {
      EXPECT_FALSE(says(file.path, unwanted)) << file.path;
    }
  });
  for (const char* path :
       {"CMakeLists.txt", "README.md", "handout.html", "api/index.html", "replay/viewer.js",
        "student/my_tests.cpp", "tests/chaining/direct_address_test.cpp",
        "tests/chaining/direct_address_pitfalls.cpp", ".gitignore", ".vscode/launch.json"}) {
    EXPECT_TRUE(paths.contains(std::string("hashlab/") + path)) << path;
  }
  const ProgramResult file =
      run_program({"unzip", "-p", work / "out/hashlab-autograder.zip", "assignment.yaml"});
  const Assignment packaged = parse_assignment(file.out, "assignment.yaml");
  EXPECT_EQ(packaged.max_score(), 5);
  EXPECT_GE(packaged.seed.value_or("").size(), 32U);
}

TEST_F(ReleaseCommand, refuses_a_solution_that_the_handout_quotes) {
  const std::string chapter = "handout/text/closing.md";
  write_file(data / chapter,
             read_file(data / chapter) + "\n```cpp\n" + read_file(data / solution) + "```\n");
  expect_refusal("quotes the reference solution, " + solution);
}

TEST_F(ReleaseCommand, refuses_a_reference_that_loses_marks) {
  edit(solution, "{key, value}", "{key, value + 1}");
  expect_refusal("the reference must score full marks, but chaining.direct_address.");
}

TEST_F(ReleaseCommand, refuses_a_stub_that_earns_marks) {
  write_file(data / stub, read_file(data / "grader/variants/contest/chaining/direct_address.cpp"));
  expect_refusal("a stub must compile and score 0, but chaining.direct_address.");
}

TEST_F(ReleaseCommand, refuses_a_stub_that_does_not_compile) {
  edit(stub, "Slots cells_;", "Slot cells_;");
  expect_refusal("chaining/direct_address.cpp:");
}

TEST_F(ReleaseCommand, names_a_folder_that_cannot_be_written) {
  write_file(work / "out", "a file");
  const ProgramResult result = release();
  EXPECT_EQ(result.status, 2);
  EXPECT_TRUE(says(result.err, "out is not a folder"));
  EXPECT_EQ(read_file(work / "out"), "a file");
}

// grader/tools/scripts/kit-test does this for the whole kit, with each compiler and the sanitizers.
TEST_F(ReleaseCommand, the_kit_takes_a_student_from_stub_to_full_marks) {
  ASSERT_EQ(release().status, 0);
  const fs::path kit = work / "my [2] course/hashlab";
  ASSERT_EQ(
      run_program({"unzip", "out/hashlab-student.zip", "-d", "my [2] course"}, work.path()).status,
      0);
  const auto build = [&](const std::string& target) {
    const ProgramResult result = run_program({"cmake", "--build", "build", "-t", target}, kit);
    EXPECT_EQ(result.status, 0) << result.out << result.err;
  };
  const auto test = [&] {
    build("all");
    return run_program({"ctest", "--test-dir", "build"}, kit);
  };
  ASSERT_EQ(run_program({"cmake", "--preset", "default", "-DHASHLAB_SANITIZE=OFF"}, kit).status, 0);
  EXPECT_TRUE(says(test().out, "not implemented"));

  write_file(kit / stub, "no such thing;");
  const std::string broken = test().out;
  EXPECT_TRUE(says(broken, "direct_address.builds (Failed)"));
  EXPECT_TRUE(says(broken, "1 tests failed out of 2"));

  // This build has no sanitizer, as on Windows.
  std::string leaky = read_file(data / solution);
  leaky.insert(leaky.find("return std::make_unique"),
               "[[maybe_unused]] int* volatile lost = new int;");
  write_file(kit / stub, "#include <intrin.h>\n" + leaky);
  EXPECT_TRUE(says(run_program({"cmake", "--build", "build"}, kit).err, "uses intrin.h"));
  write_file(kit / stub, leaky);
  build("all");
  EXPECT_TRUE(says(run_program({kit / "build/direct_address_test"}).err, "Memory leak"));

  write_file(kit / "student/mine.hpp", "int main() { return 1; }\n");
  write_file(kit / stub, "#include \"../mine.hpp\"\n" + read_file(data / solution));
  const ProgramResult solved = test();
  EXPECT_EQ(solved.status, 0) << solved.out;

  build("submit");
  const ProgramResult graded =
      hashlab({"grade", kit / "build/submission.zip", "--fail-under", "5"});
  EXPECT_EQ(graded.status, 0) << graded.out << graded.err;

  // These are here because a kit is slow to build.
  expect_walk_through_to_reach_the_fault(kit, work / "small.yaml");
  expect_gdb_to_draw_all_storage(kit);
}

}  // namespace
}  // namespace grader
