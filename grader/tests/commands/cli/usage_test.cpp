#include <gtest/gtest.h>

#include "support/installation.hpp"
#include "support/text.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

using Words = std::vector<std::string>;

void expect_refusal(const Words& words, const std::string& cause, const fs::path& folder = ".") {
  const ProgramResult result = run_hashlab(words, folder);
  EXPECT_EQ(result.status, 2) << cause;
  EXPECT_EQ(result.out, "") << cause;
  EXPECT_NE(result.err.find(cause), std::string::npos) << result.err << "lacks: " << cause;
}

TEST(Usage, EveryCommandInTheOverviewHasItsOwnHelp) {
  const ProgramResult overview = run_hashlab({"--help"});
  ASSERT_EQ(overview.status, 0);
  const std::string table = overview.out.substr(overview.out.find("Commands:\n") + 10);
  const Words rows = split_lines(table.substr(0, table.find("\n\n")));
  EXPECT_GE(rows.size(), 3U);
  for (const std::string& row : rows) {
    const std::string name = row.substr(2, row.find(' ', 2) - 2);
    const ProgramResult help = run_hashlab({name, "--help"});
    EXPECT_EQ(help.status, 0) << name;
    EXPECT_TRUE(help.out.starts_with("Usage: hashlab " + name)) << help.out;
    EXPECT_NE(help.out.find("--config FILE"), std::string::npos) << name;
    EXPECT_TRUE(says(help.out, ":\n  hashlab " + name));
    EXPECT_TRUE(says(help.out, "Exit status:\n  0  "));
    for (const std::string& line : split_lines(help.out)) EXPECT_LE(line.size(), 80U) << line;
    EXPECT_EQ(run_hashlab({"help", name}).out, help.out);
    EXPECT_TRUE(says(run_hashlab({"--generate", "man"}).out, "\n.SS hashlab " + name));
  }
}

TEST(Usage, BashCompletesCommandsAndTheirOwnOptions) {
  const std::string script = run_hashlab({"--generate", "bash"}).out;
  const auto offered = [&](const std::string& words, int position) {
    return run_program({"bash", "-c",
                        script + "COMP_WORDS=(hashlab " + words + ") COMP_CWORD=" +
                            std::to_string(position) + "; _hashlab; echo \"${COMPREPLY[*]}\""})
        .out;
  };
  EXPECT_EQ(offered("gr", 1), "grade gradescope\n");
  EXPECT_EQ(offered("batch --gr", 2), "--gradebook --groups\n");
  EXPECT_EQ(offered("grade --gr", 2), "\n");
}

TEST(Usage, TheVersionIsTheProjects) {
  EXPECT_EQ(run_hashlab({"--version"}).out, "hashlab " HASHLAB_VERSION "\n");
}

TEST(Usage, AMistakeIsNamed) {
  expect_refusal({}, "Commands:");
  expect_refusal({"grdae"}, "did you mean 'grade'?");
  expect_refusal({"."}, "did you mean 'hashlab grade .'?");
  expect_refusal({"--config", "a", "list"}, "options go after the command");
  expect_refusal({"grade"}, "SUBMISSION is missing");
  expect_refusal({"grade", "a", "b"}, "unexpected argument 'b'");
  expect_refusal({"grade", "a", "--jsno=x"}, "unknown option '--jsno'; did you mean '--json'?");
  expect_refusal({"grade", "a", "-json", "x"}, "did you mean '--json'?");
  expect_refusal({"grade", "a", "--json"}, "--json");
  expect_refusal({"grade", "a", "--json", "--no-cache"}, "--json needs a value");
  expect_refusal({"grade", "a", "--no-cache=1"}, "--no-cache");
  expect_refusal({"grade", "a", "--seed", "1", "--seed", "2"}, "--seed is given twice");
  expect_refusal({"grade", "a", "--jobs", "0"}, "--jobs takes a whole number from 1");
  expect_refusal({"grade", "a", "--jobs", "-1"}, "--jobs takes a whole number from 1");
  expect_refusal({"grade", "a", "--fail-under", "90%"}, "--fail-under takes a number");
  expect_refusal({"grade", "a", "--view", "teacher"}, "--view takes staff or student");
  expect_refusal({"list", "--only", "cukoo"}, "cuckoo");
  expect_refusal({"list", "--config", "none.yaml"}, "none.yaml: No such file");
}

TEST(Usage, APathThatIsMissingOrHoldsNoSubmissionIsRefused) {
  const TempDir folder;
  fs::create_directory(folder / "empty");
  write_file(folder / "essays/essay.txt", "On hashing");
  expect_refusal({"grade", "absent"}, "absent", folder.path());
  expect_refusal({"grade", "empty"}, "empty", folder.path());
  expect_refusal({"grade", "essays", "--json", "r.json"}, "holds no submission", folder.path());
  EXPECT_FALSE(fs::exists(folder / "r.json"));
}

TEST(Usage, AnOutputThatCannotBeWrittenIsRefusedBeforeTheUploadIsRead) {
  const TempDir folder;
  write_file(folder / "handin.zip", "work");
  const auto refused = [&](Words words, const std::string& cause) {
    words.insert(words.begin(), {"grade", "handin.zip"});
    expect_refusal(words, cause, folder.path());
  };
  refused({"--json", "."}, "it is a folder");
  refused({"--html", "handin.zip/deep/r.html"}, "handin.zip is not a folder");
  refused({"--json", "r", "--html", "./r"}, "cannot both go to");
  refused({"--json", "./handin.zip"}, "would overwrite handin.zip");
  EXPECT_EQ(read_file(folder / "handin.zip"), "work");
}

TEST(Output, TheListOfChecksFitsAHundredColumnsAndMarksExtraCredit) {
  const std::string listing =
      run_hashlab({"list", "--config", data_dir() / "grader/assignments/extended.yaml"}).out;
  EXPECT_TRUE(says(listing, " +0."));
  for (const std::string& line : split_lines(listing)) EXPECT_LE(line.size(), 100U) << line;
}

TEST(Output, AFullDiskIsAnErrorAndAClosedPipeIsNot) {
  const ProgramResult full =
      run_program({"bash", "-c", "\"$0\" list >/dev/full", hashlab_binary()});
  EXPECT_EQ(full.status, 2);
  EXPECT_NE(full.err.find("No space left"), std::string::npos) << full.err;

  const ProgramResult closed =
      run_program({"bash", "-c", "exec > >(true); wait $!; \"$0\" list", hashlab_binary()});
  EXPECT_EQ(closed.status, 0);
  EXPECT_EQ(closed.err, "");
}

}  // namespace
}  // namespace grader
