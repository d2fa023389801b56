// The course that `hashlab new` writes, from there to a student's kit.
#include "tests/grading/course/course_folder.hpp"

namespace grader {
namespace {

class Starter : public CourseFolder {
 protected:
  void SetUp() override { ASSERT_EQ(run_hashlab({"new", folder}).status, 0); }

  const fs::path reference = folder / "reference/lists/skip_list.cpp";
};

TEST_F(Starter, overwrites_nothing) {
  put("course.yaml", "mine");
  fs::remove(reference);
  EXPECT_EQ(run_hashlab({"new", folder}).status, 2);
  EXPECT_EQ(read_file(folder / "course.yaml"), "mine");
  EXPECT_FALSE(fs::exists(reference));
}

TEST_F(Starter, a_header_that_cannot_be_bridged_is_refused_with_its_line) {
  const std::string header = "handout/include/hashlab/lists/skip_list.hpp";
  const std::string original = read_file(folder / header);
  for (const auto& [text, why] : std::vector<std::pair<std::string, std::string>>{
           {"int f(int);int f(long);", "f is overloaded"},
           {"int f() noexcept;", "f cannot be noexcept"},
           {"class Heap { public: void push(int); };", "push is declared but not defined"}}) {
    put(header, std::string(text).append("\n").append(original));
    expect_refusal(header + ":1:", why);
  }
  put(header, original);
  put("reference/lists/skip_list.cpp", "// SOLUTION\n// SOLUTION\n");
  expect_refusal("reference/lists/skip_list.cpp:2:", "the SOLUTION in line 1 has no END");
}

// One test, as each would have to build the course afresh.
TEST_F(Starter, grades_audits_and_releases_and_keeps_its_secrets) {
  EXPECT_EQ(grade(folder / "reference")["report"]["score"], 10);
  const ProgramResult audit = hashlab({"audit"});
  EXPECT_EQ(audit.status, 0) << audit.out << audit.err;
  EXPECT_TRUE(says(audit.out, "6 of 6 are caught"));
  EXPECT_TRUE(says(audit.out, "no experiment"));

  const auto wrong = grade(changed(reference, "--size_;", ""))["any_calls"];
  EXPECT_TRUE(says(text_in(wrong), "size() gave 1; expected 0."));
  const std::string reproduction = text_in(wrong, "reproduce");
  EXPECT_EQ(std::ranges::count(reproduction, ';'), 5) << reproduction;

  for (const fs::path& secret : {reference, folder / "grader/checks/lists/skip_list.cpp"}) {
    write_file(work / "spy/skip_list.cpp", "#include \"" + secret.string() + "\"\n");
    const auto spied = grade(work / "spy")["cost"];
    EXPECT_EQ(spied["status"], "build_error");
    EXPECT_FALSE(says(text_in(spied), "checking/model"));
  }

  put("class list.csv", "private");
  const ProgramResult release = hashlab({"release", "--out", "dist"});
  ASSERT_EQ(release.status, 0) << release.err;
  const auto listing = [&](const std::string& zip) {
    return run_program({"unzip", "-Z1", work / "dist" / zip}).out;
  };
  EXPECT_TRUE(says(listing("hashlab-autograder.zip"), "course/grader/checks/lists/skip_list.cpp"));
  EXPECT_FALSE(says(listing("hashlab-autograder.zip"), "class list"));
  for (const char* unwanted : {"reference", "grader", "hash_source", "storage", "experiments/"}) {
    EXPECT_FALSE(says(listing("hashlab-student.zip"), unwanted));
  }

  const fs::path kit = work / "hashlab";
  ASSERT_EQ(run_program({"unzip", "dist/hashlab-student.zip"}, work.path()).status, 0);
  EXPECT_TRUE(says(read_file(kit / "handout.html"), "express lanes"));
  EXPECT_FALSE(says(read_file(kit / "handout.html"), "Hash"));
  EXPECT_EQ(grade(kit)["cost"]["status"], "not_implemented");

  fs::copy(work / "upload/skip_list.cpp", kit / "student/lists",
           fs::copy_options::overwrite_existing);
  write_file(kit / "student/my_tests.cpp", read_file(kit / "student/my_tests.cpp") + reproduction);
  const ProgramResult built = run_program(
      {"sh", "-c", "cmake -B build -DHASHLAB_SANITIZE=OFF && cmake --build build"}, kit);
  ASSERT_EQ(built.status, 0) << built.out << built.err;
  const std::string tested = run_program({"ctest", "--test-dir", "build"}, kit).out;
  EXPECT_TRUE(says(tested, "1 tests failed out of 3"));
  EXPECT_TRUE(says(tested, "my_tests.skip_list_any_calls (Failed)"));
}

}  // namespace
}  // namespace grader
