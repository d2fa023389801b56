// What the kit prints and writes for a failing test.

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

ProgramResult run_narrated(const std::string& test, const TempDir& folder) {
  return run_program(
      {hashlab_binary().parent_path() / "narrated", "--gtest_filter=fks_table." + test},
      folder.path());
}

TEST(Narrator, NamesTheCopyAndWritesAPageWithOrWithoutAChecker) {
  for (const std::string test :
       {"perfect_table_finds_its_keys", "perfect_table_redraws_after_a_collision"}) {
    const TempDir folder;
    const ProgramResult result = run_narrated(test, folder);
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(says(result.out, "takes the copy as a parameter\n      bool fill(Slots cells"));
    EXPECT_TRUE(says(result.out, "open ./fks_table." + test + ".html"));

    const std::string page = read_file(folder / ("fks_table." + test + ".html"));
    const std::size_t start = page.find("{\"format\"");
    ASSERT_NE(start, std::string::npos);
    const nlohmann::json replay =
        nlohmann::json::parse(page.substr(start, page.find('<', start) - start));
    EXPECT_EQ(replay.at("files").at(0).at("name"), "student/fks/fks_table.cpp");
    EXPECT_EQ(replay["steps"].back()["kind"], "failure");
  }
}

TEST(Narrator, RemovesThePageOfATestThatNowPasses) {
  const TempDir folder;
  const std::string test = "two_level_table_refuses_a_repeated_key";
  const fs::path page = folder / ("fks_table." + test + ".html");
  write_file(page, "from an earlier run");
  EXPECT_EQ(run_narrated(test, folder).status, 0);
  EXPECT_FALSE(fs::exists(page));
}

}  // namespace
}  // namespace grader
