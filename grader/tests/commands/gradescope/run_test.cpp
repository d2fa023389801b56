// `hashlab gradescope`, through the real binary, on an assignment of one small exercise.
#include <gtest/gtest.h>

#include "support/installation.hpp"
#include "tests/commands/gradescope/synthetic.hpp"
#include "tests/harness/command.hpp"

namespace grader {
namespace {

using nlohmann::json;

class GradescopeRun : public testing::Test {
 protected:
  GradescopeRun() {
    configure("late: {percent_per_day: 10}\nrate_limit: {submissions: 2}\n");
    write_file(upload, read_file(data_dir() / "reference/chaining/direct_address.cpp"));
  }

  void configure(const std::string& settings) const {
    write_file(root / "source/assignment.yaml",
               "format: 1\nseed: secret-seed\n" + settings +
                   "parts: {chaining: {exercises: {direct_address: 10}}}\n");
  }

  void set_metadata(const json& metadata) const {
    write_file(root / "submission_metadata.json", metadata.dump());
  }

  // `prefix` is a command that runs the words after it.
  json run(int expected_status = 0, std::vector<std::string> prefix = {}) {
    prefix.insert(prefix.end(), {hashlab_binary(), "gradescope", "--root", root.path(), "--config",
                                 root / "source/assignment.yaml"});
    const ProgramResult command = run_program(prefix);
    staff_log = command.out + command.err;
    EXPECT_EQ(command.status, expected_status) << staff_log;
    return json::parse(read_file(root / "results/results.json"));
  }

  void expect_fault(const json& results, const std::string& cause) const {
    EXPECT_EQ(results["score"], 0);
    EXPECT_TRUE(says(results["output"].dump(), "not your fault")) << results;
    EXPECT_FALSE(says(results.dump(), cause));
    EXPECT_TRUE(says(staff_log, cause));
  }

  TempDir root;
  fs::path upload = root / "submission/direct_address.cpp";
  std::string staff_log;
};

TEST_F(GradescopeRun, GradesWithoutMetadataThroughRunAutograder) {
  configure("visibility: after_due_date\n");
  fs::create_directory_symlink(hashlab_binary().parent_path().parent_path(), root / "hashlab");
  const ProgramResult script =
      run_program({"env", "AUTOGRADER_ROOT=" + root.path().string(), "bash",
                   data_dir() / "grader/commands/gradescope/image/run_autograder"});
  const std::string text = read_file(root / "results/results.json");
  const json results = json::parse(text);
  EXPECT_EQ(results["score"], 10) << script.out << script.err;
  EXPECT_TRUE(says(results["output"].dump(), "shown after the due date"));
  EXPECT_TRUE(says(text, R"("visibility": "after_due_date")"));
  EXPECT_FALSE(says(text, "secret-seed"));
}

TEST_F(GradescopeRun, GradesWithNoUsersAGroupOrScoresAsStrings) {
  EXPECT_EQ(run()["score"], 10) << "no metadata, under both policies";

  json rerun = synthetic_metadata("20T12:00:00");
  rerun["users"] = json::array();
  set_metadata(rerun);
  EXPECT_EQ(run()["score"], 10);

  json group = synthetic_metadata("20T12:00:00");
  group["users"].push_back({{"name", "Synthétic Partner"}});
  group["previous_submissions"].push_back(
      {{"submission_time", may("20T11:00:00")}, {"score", "4.0"}});
  set_metadata(group);
  const json results = run();
  EXPECT_EQ(results["score"], 10);
  EXPECT_TRUE(says(results["output"].dump(), "This is number 2."));
}

TEST_F(GradescopeRun, LateWorkKeepsItsDeductionWhenTheRateLimitRepeatsIt) {
  set_metadata(synthetic_metadata("21T12:00:00"));
  const json late = run();
  EXPECT_EQ(late["score"], 9);

  json third = synthetic_metadata("21T13:00:00");
  third["previous_submissions"] = {
      {{"submission_time", may("21T12:00:00")}, {"score", "9.0"}, {"results", late}},
      {{"submission_time", may("21T11:00:00")}, {"score", "1.0"}}};
  set_metadata(third);
  write_file(upload, "this is not graded");
  const json repeated = run();
  EXPECT_EQ(repeated["score"], 9);
  EXPECT_EQ(repeated["tests"], late["tests"]);
  EXPECT_TRUE(says(repeated["output"].dump(), "NOT graded"));
  EXPECT_EQ(repeated["extra_data"]["hashlab"]["uncounted"].size(), 1U);
}

TEST_F(GradescopeRun, AnUploadWithoutSolutionsIsExplainedAndTheFoldersAreClosed) {
  fs::rename(upload, root / "submission/essay.txt");
  set_metadata(synthetic_metadata("20T12:00:00"));
  const json results = run();
  EXPECT_EQ(results["score"], 0);
  EXPECT_TRUE(says(results["output"].dump(), "direct_address.cpp"));
  EXPECT_EQ(results["extra_data"]["hashlab"]["outcome"], "refused");
  for (const char* name : {"submission", "results", "source", "submission_metadata.json"}) {
    EXPECT_EQ(fs::status(root / name).permissions() & ~fs::perms::owner_all, fs::perms::none)
        << name;
  }
}

TEST_F(GradescopeRun, AFaultIsOwnedUpToAndItsCauseGoesToStaff) {
  expect_fault(run(3, {"env", "TMPDIR=" + (root / "gone").string()}), "No such file");
  fs::remove_all(root / "submission");
  expect_fault(run(3), "there is no folder");
  configure("titel: x\n");
  expect_fault(run(2), "assignment.yaml:3: unknown key 'titel'");
}

TEST_F(GradescopeRun, AKilledRunLeavesValidResults) {
  // hashlab waits at the pipe that stands for its assignment file, and is killed there.
  const std::string kill_at_config = R"(rm "$6" && mkfifo "$6" && { "$@" & exec 3>"$6"; }
                                        kill -KILL $!; wait $!)";
  const json results = run(137, {"bash", "-c", kill_at_config, "bash"});
  EXPECT_TRUE(says(results["output"].dump(), "not your fault"));
}

TEST_F(GradescopeRun, ThePlatformsTimeoutCutsAHangShort) {
  configure("limits: {call_seconds: 600, total_seconds: 3600}\n");
  write_file(upload, read_file(upload) + "#include <unistd.h>\nstatic int forever = pause();\n");
  const json results = run(0, {"env", "TIMEOUT_SECONDS=16"});
  EXPECT_EQ(results["score"], 0);
  EXPECT_EQ(results["extra_data"]["hashlab"]["outcome"], "graded");
  EXPECT_TRUE(says(staff_log, "total_seconds was lowered to 12"));
}

TEST(GradescopeRoot, OneThatDoesNotExistIsNotMade) {
  const TempDir folder;
  const ProgramResult command = run_hashlab({"gradescope", "--root", folder / "none"});
  EXPECT_EQ(command.status, 2);
  EXPECT_TRUE(says(command.err, "--root"));
  EXPECT_TRUE(fs::is_empty(folder.path()));
}

}  // namespace
}  // namespace grader
