// The options of `grade` and `list`, on an assignment of one small exercise.
#include <gtest/gtest.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

using nlohmann::json;

class GradeCommand : public testing::Test {
 protected:
  GradeCommand() {
    write_file(folder / "a.yaml",
               "format: 1\nvisibility: hidden\nlimits: {call_seconds: 600}\n"
               "parts: {chaining: {exercises: {direct_address: 10}}}\n");
    write_file(solution, read_file(data_dir() / "reference/chaining/direct_address.cpp"));
  }

  // In the folder, where `grade` grades the upload.
  ProgramResult shell(const std::string& script) const {
    write_file(folder / "bin/grade",
               "#!/bin/sh\nexec \"$HASHLAB\" grade 'my work' --config a.yaml \"$@\"\n");
    fs::permissions(folder / "bin/grade", fs::perms::owner_all);
    return run_program(
        {"env", "-u", "NO_COLOR", "TERM=xterm", "HASHLAB=" + hashlab_binary().string(), "bash",
         "-c", "PATH=$PWD/bin:$PATH\n" + script},
        folder.path());
  }

  TempDir folder;
  fs::path solution = folder / "my work/direct_address.cpp";
};

TEST_F(GradeCommand, WritesEveryFormatAndNothingElseToAPipe) {
  const ProgramResult result =
      shell("grade --seed 42 --json new/r.json --html r.html --fail-under 10 --jobs 2");
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.err, "");
  EXPECT_TRUE(says(result.out, "10/10") && !says(result.out, "\033")) << result.out;
  const json report = json::parse(read_file(folder / "new/r.json"));
  EXPECT_EQ(report["score"], 10);
  EXPECT_EQ(report["seed"], "42");
  EXPECT_TRUE(says(read_file(folder / "r.html"), "<html"));
}

TEST_F(GradeCommand, PassedChecksAreBehindVerboseWhichOnlyStaffAreToldOf) {
  const std::string brief = shell("grade").out;
  EXPECT_TRUE(says(brief, "--verbose") && !says(brief, "✓")) << brief;
  EXPECT_TRUE(says(shell("grade --verbose").out, "✓ direct_address: "));
  EXPECT_FALSE(says(shell("grade --view student").out, "--"));
}

TEST_F(GradeCommand, TheStudentsViewHidesTheSeedAndTheHiddenPointsEvenFromTheExitStatus) {
  const ProgramResult result = shell("grade --view student --json - --fail-under 10");
  EXPECT_EQ(result.status, 1);
  const json report = json::parse(result.out);
  EXPECT_FALSE(report.contains("seed"));
  EXPECT_LT(report["max_score"], 10);
}

TEST_F(GradeCommand, OneOutputOnAFullDiskDoesNotCostTheOthers) {
  const ProgramResult result = shell("grade --json /dev/full --html r.html");
  EXPECT_EQ(result.status, 2);
  EXPECT_TRUE(says(result.err, "No space left")) << result.err;
  EXPECT_TRUE(says(result.out, "10/10") && fs::exists(folder / "r.html"));
}

TEST_F(GradeCommand, ATerminalGetsProgressAndColourUnlessNoColorIsSet) {
  const std::string coloured = shell("script -qec grade /dev/null").out;
  EXPECT_TRUE(says(coloured, "Graded 1 of 1") && says(coloured, "\033[0m")) << coloured;
  const std::string plain = shell("NO_COLOR=1 script -qec grade /dev/null").out;
  EXPECT_TRUE(says(plain, "10/10") && !says(plain, "\033[0m")) << plain;
}

TEST_F(GradeCommand, ASignalEndsItWithNoReportAndNoTemporaryFile) {
  write_file(solution,
             read_file(solution) + "#include <unistd.h>\nstatic int forever = pause();\n");
  // Once the build is in the cache, grading is under way and will not end by itself.
  const ProgramResult result = shell(R"sh(
    mkdir tmp cache; TMPDIR=$PWD/tmp HASHLAB_CACHE_DIR=$PWD/cache grade --json r.json &
    while [ -z "$(find cache -type f)" ] && kill -0 $!; do sleep 0.1; done
    kill -TERM $!; wait $!)sh");
  EXPECT_EQ(result.status, 128 + SIGTERM) << result.err;
  EXPECT_FALSE(fs::exists(folder / "r.json"));
  EXPECT_TRUE(fs::is_empty(folder / "tmp"));
}

TEST_F(GradeCommand, ASignalDuringTheCompilersSelfTestLeavesNoTemporaryFile) {
  write_file(solution,
             read_file(solution) + "#include <unistd.h>\nstatic int forever = pause();\n");
  // The first folder to appear is the self-test's. A jail is removed just after hashlab has ended.
  const ProgramResult result = shell(R"sh(
    mkdir tmp; TMPDIR=$PWD/tmp grade --no-cache &
    while ! compgen -G 'tmp/*' && kill -0 $!; do :; done
    kill -TERM $!; wait $!; status=$?
    while compgen -G 'tmp/*' && ((SECONDS < 30)); do sleep 0.1; done; exit $status)sh");
  EXPECT_EQ(result.status, 128 + SIGTERM) << result.err;
  EXPECT_TRUE(fs::is_empty(folder / "tmp"));
}

TEST_F(GradeCommand, ListNamesTheIdsThatOnlyTakes) {
  const json blank = json::parse(shell("$HASHLAB list --config a.yaml --json -").out);
  EXPECT_EQ(blank["max_score"], 10);
  const std::string first = blank["parts"][0]["checks"][0]["id"];
  const std::string second = blank["parts"][0]["checks"][1]["id"];
  const std::string listing = shell("$HASHLAB list --config a.yaml --only " + first).out;
  EXPECT_TRUE(says(listing, first + "\n") && !says(listing, second + "\n")) << listing;

  const json graded = json::parse(shell("grade --json - --only " + first + "," + second).out);
  EXPECT_EQ(graded["parts"][0]["checks"].size(), 2U);
  EXPECT_EQ(graded["score"], graded["max_score"]);
}

}  // namespace
}  // namespace grader
