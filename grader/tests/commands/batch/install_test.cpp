#include <fstream>

#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

using Installed = SmallClass;

// grader/tools/scripts/check-install does the rest: the .deb, another user, and the checkout gone.
TEST_F(Installed, ACopyGradesWithItsOwnFilesAndKnowsWhenTheyChange) {
  const fs::path prefix = folder / "a prefix";
  const ProgramResult install = run_program(
      {"cmake", "--install", hashlab_binary().parent_path().parent_path(), "--prefix", prefix});
  ASSERT_EQ(install.status, 0) << install.err;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(prefix)) {
    EXPECT_TRUE(fs::canonical(entry).string().starts_with(fs::canonical(prefix).string())) << entry;
    EXPECT_NE(entry.path().filename(), ".git");
    EXPECT_NE(entry.path().filename(), "CMakeCache.txt");
    EXPECT_NE(entry.status().permissions() & fs::perms::others_read, fs::perms::none) << entry;
  }
  EXPECT_EQ(run_program({"test", "-x", prefix / "share/hashlab/grader/batch/slurm-batch"}).status,
            0);
  EXPECT_TRUE(fs::exists(prefix / "share/hashlab/handout/replay/viewer.js"));

  hand_in_distinct(1);
  ASSERT_EQ(batch("out").status, 0);
  const std::string grades = text_of("out/grades.csv");
  binary = prefix / "bin/hashlab";
  ASSERT_EQ(batch("out").status, 0);
  EXPECT_TRUE(says(batch("out").err, "1 from saved results"));

  for (const char* file : {"bin/hashlab", "share/hashlab/handout/include/hashlab/table.hpp"}) {
    std::ofstream(prefix / file, std::ios::app) << '\n';
    EXPECT_TRUE(says(batch("out").err, "1 of 1 done\n")) << file;
    EXPECT_EQ(text_of("out/grades.csv"), grades);
  }

  fs::remove(prefix / "lib/hashlab/bridges/direct_address.o");
  EXPECT_EQ(batch("faulty").status, 3);
  EXPECT_TRUE(says(text_of("faulty/grades.csv"), "1,1,,10,grader_error,\n"));
  EXPECT_FALSE(fs::exists(folder / "faulty/saved"));
}

}  // namespace
}  // namespace grader
