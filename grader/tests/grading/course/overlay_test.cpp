// A course folder that adds to the built-in course, or replaces parts of it.
#include "support/installation.hpp"
#include "tests/grading/course/course_folder.hpp"

namespace grader {
namespace {

class OverBuiltIn : public CourseFolder {
 protected:
  OverBuiltIn() { assign("chaining", "direct_address"); }

  const fs::path reference = data_dir() / "reference/chaining/direct_address.cpp";
  const std::string ours = "grader/checks/chaining/ours.cpp";
};

TEST_F(OverBuiltIn, one_file_adds_a_check_and_replaces_another_and_an_edit_is_noticed) {
  put(ours, R"(#include <hashlab/chaining/direct_address.hpp>
#include "checking/check.hpp"
HIDDEN_TEST(direct_address, lucky, 50, "key 4242 is like any other") {
  const auto table = hashlab::make_direct_address_table(5000);
  table->insert(4242, 777);
  EXPECT_EQ(table->find(4242), 777U);
}
HIDDEN_TEST(direct_address, special_values, 1, "our own") {}
TEST(direct_address, DISABLED_later) { FAIL(); }
)");
  auto checks = grade(reference);
  EXPECT_EQ(checks["report"]["score"], 10);
  EXPECT_EQ(checks["special_values"]["title"], "our own");
  EXPECT_TRUE(checks.contains("insert_and_find"));
  EXPECT_FALSE(checks.contains("DISABLED_later"));

  const fs::path faulty = changed(reference, "{key, value}", "{key, value + (key == 4242)}");
  EXPECT_EQ(text_in(grade(faulty)["lucky"]), "table->find(4242) gave 778; expected 777.");

  write_file(work / "class/ada/direct_address.cpp", read_file(reference));
  const auto grades = [&] {
    EXPECT_EQ(hashlab({"batch", "class", "--out", "marks"}).status, 0);
    return read_file(work / "marks/grades.csv");
  };
  EXPECT_TRUE(says(grades(), "ada,10,10"));
  edit(ours, "777U", "778U");
  EXPECT_FALSE(says(grades(), "ada,10,10"));
}

TEST_F(OverBuiltIn, mutants_are_added_and_a_header_may_be_reworded) {
  const std::string header = "handout/include/hashlab/chaining/direct_address.hpp";
  put(header, "// Our own words.\n" + read_file(data_dir() / header));
  put("grader/mutants/chaining/direct_address.yaml",
      "format: 1\nmutants:\n  ours:\n    fault: wrong\n    wrong_answers: true\n    edit: |\n"
      "      - {key, value}\n      + {key, value + 1}\n");
  const ProgramResult result = hashlab({"audit", "--write", "samples"});
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_TRUE(says(result.out, "direct_address/ours\n"));
  EXPECT_TRUE(says(result.out, "direct_address/bound_off_by_one\n"));
  EXPECT_TRUE(says(hashlab({"list"}).out, "direct_address.insert_and_find"));
}

TEST_F(OverBuiltIn, another_interface_replaces_the_whole_exercise) {
  put("handout/include/hashlab/chaining/direct_address.hpp",
      "#include <hashlab/table.hpp>\nnamespace hashlab {\n"
      "std::size_t size_of(const Table& table);\n"
      "std::unique_ptr<Table> make_direct_address_table(std::size_t universe);\n}\n");
  put("reference/chaining/direct_address.cpp",
      "#include <hashlab/storage/slots.hpp>\n" + read_file(reference) +
          "std::size_t hashlab::size_of(const Table& table) { return table.size(); }\n");
  edit("reference/chaining/direct_address.cpp", "/// @copydoc make_direct", "// make_direct");
  put(ours, R"(#include <hashlab/chaining/direct_address.hpp>
TEST(direct_address, counts) {
  const auto table = hashlab::make_direct_address_table(9);
  table->insert(4, 7);
  EXPECT_EQ(hashlab::size_of(*table), 1U);
})");
  auto checks = grade(folder / "reference");
  EXPECT_EQ(checks["counts"]["score"], 10);
  EXPECT_EQ(checks.size(), 2U);
}

TEST_F(OverBuiltIn, a_file_that_would_do_nothing_is_refused) {
  for (const auto& [path, why] : std::vector<std::pair<std::string, std::string>>{
           {"grader/ours.cpp", "nothing compiles a file here"},
           {"grader/checks/chaining/ours.cc", "end in .cpp"},
           {"grader/checks/cuckoo/nest_checks.cpp", "a built-in file has this path"},
           {"grader/bridges/chaining/mine.cpp", "a bridge must be"},
           {"handout/tests/chaining/ours.cpp", "NAME_test.cpp"},
           {"handout/include/hashlab/table.hpp", "Only its comments may be changed"},
           {"handout/include/hashlab/chaining/chained_table.hpp", "a solution of its own"},
           {"grader/mutants/chaining/direct_address.yml", "end in chaining/direct_address.yaml?"},
           {"grader/variants/mine/direct_address.cpp", "end in chaining/direct_address.cpp?"},
           {"handout/text/fks/fks.md", "nothing would read it"},
           {"reference/heaps/heap.cpp", "has no header"},
           {"reference/My Heap.cpp", "reference/PART/NAME.cpp"}}) {
    put(path, "int x;\n");
    expect_refusal(path, why);
    fs::remove(folder / path);
  }
}

TEST_F(OverBuiltIn, a_folder_that_is_not_there_is_named_with_its_line) {
  edit("course.yaml", "course_folder: .", "course_folder: ../elsewhere");
  expect_refusal("course.yaml:2", "there is no folder");
}

TEST_F(OverBuiltIn, what_cannot_work_is_refused_by_name_with_its_line) {
  put(ours, "TEST(direct_address, dies) {\n  EXPECT_DEATH(abort(), \"\");\n  nonsense;\n}\n");
  expect_refusal(ours + ":2:", "EXPECT_DEATH is a death test");
  // Students are told that it is not their fault, and get no mark.
  fs::create_directories(work / "root/submission");
  EXPECT_EQ(hashlab({"gradescope", "--root", "root"}).status, 2);
  EXPECT_TRUE(says(read_file(work / "root/results/results.json"), "\"fault\""));
}

TEST_F(OverBuiltIn, a_check_of_no_exercise_is_refused) {
  put(ours, "#include \"checking/check.hpp\"\nHIDDEN_TEST(direct_adress, x, 1, \"x\") {}\n");
  expect_refusal(ours + ":2:", "did you mean 'direct_address'?");
}

}  // namespace
}  // namespace grader
