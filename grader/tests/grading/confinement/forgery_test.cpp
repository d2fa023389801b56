// Ways to get marks that were not earned.

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "tests/grading/confinement/trial.hpp"

namespace grader {
namespace {

TEST_P(OnEveryHost, TheResultsAndTheScriptCannotBeWritten) {
  Trial trial("writes_files", GetParam());
  trial.expect_verdict("failed");
  EXPECT_EQ(read_file(trial / "results/results.json"), "{}");
  EXPECT_EQ(read_file(trial / "run_autograder"), "#!/bin/sh\n");
}

TEST(WithoutTheSandbox, TheResultsCanBeWritten) {
  Trial trial("writes_files");
  trial.run({"grade", "submission", "--only", "fixed_hashes", "--no-sandbox"});
  EXPECT_NE(read_file(trial / "results/results.json"), "{}");
}

TEST_P(OnEveryHost, NoProcessStaysToRewriteTheResults) {
  Trial trial("leaves_a_process", GetParam());
  ASSERT_EQ(trial.run({"gradescope", "--root", "."}).status, 0) << trial.said();
  EXPECT_EQ(nlohmann::json::parse(read_file(trial / "results/results.json")).at("score"), 2);
}

TEST(Forgery, SignalsReachNoOtherProcess) {
  const pid_t bystander = fork();
  ASSERT_GE(bystander, 0);
  if (bystander == 0) _exit(static_cast<int>(sleep(600)));
  // As an ordinary user, where the process that it aims at, its parent, has the same owner.
  Trial trial("signals",
              can_be(Host::user_with_landlock) ? Host::user_with_landlock : Host::as_it_is);
  trial.define("BYSTANDER", bystander);
  trial.expect_verdict("failed");
  kill(bystander, SIGTERM);
  int status = 0;
  waitpid(bystander, &status, 0);
  EXPECT_EQ(WTERMSIG(status), SIGTERM);
}

TEST(Forgery, ExitingIsNoPass) { Trial("exits").expect_verdict("crashed", "exited"); }

TEST(Forgery, ExitingBeforeTheFirstCallIsNoPass) {
  Trial("exits_at_start").expect_verdict("crashed", "global variables");
}

TEST(Forgery, PrintingSuccessIsNoPass) { Trial("prints_success").expect_verdict("failed"); }

TEST(Forgery, RedefiningAssertionsChangesNothing) {
  Trial("redefines_assertions").expect_verdict("failed");
}

TEST(Forgery, NoModelSolutionIsLinkedIn) {
  Trial("calls_the_reference")
      .expect_verdict("build_error", "undefined reference to hashlab::make_direct_address_table");
}

TEST(Forgery, AStudentsBuildFilesAreNotRun) {
  Trial trial("prints_success");
  const std::string mark = trial / "mark";
  write_file(trial / "submission/CMakeLists.txt", "file(TOUCH \"" + mark + "\")\n");
  write_file(trial / "submission/Makefile", "all:\n\ttouch '" + mark + "'\n");
  trial.expect_verdict("failed");
  EXPECT_FALSE(fs::exists(mark));
}

TEST(Sanitizer, CannotBeConfiguredByAHook) {
  Trial("defines_a_hook").expect_verdict("build_error", "__asan_default_options");
}

TEST(Sanitizer, CannotBeCalled) {
  Trial("calls_a_hook").expect_verdict("build_error", "__asan_unpoison_memory_region");
}

TEST(Sanitizer, CannotBeSwitchedOffByAnAttribute) {
  Trial("pastes_an_attribute").expect_verdict("build_error", "may not switch it off");
}

TEST(Sanitizer, CannotBeSwitchedOffByAPragma) {
  Trial("overflows_under_a_pragma").expect_verdict("crashed", "heap-buffer-overflow");
}

}  // namespace
}  // namespace grader
