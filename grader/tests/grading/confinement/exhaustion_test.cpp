// Ways to keep a report from being written.

#include "support/text.hpp"
#include "tests/grading/confinement/trial.hpp"

namespace grader {
namespace {

void expect_stopped(const std::string& sample, const std::string& words) {
  Trial trial(sample);
  trial.limit("call_seconds", 1);
  trial.expect_verdict("timeout", words);
}

TEST_P(OnEveryHost, HarmlessCodeIsNotHindered) {
  Trial("harmless", GetParam()).expect_verdict("crashed", "got through");
}

TEST(Exhaustion, ABusyLoopIsStopped) { expect_stopped("spins", "more steps"); }

TEST(Exhaustion, ALoopThatTakesNoStepsIsStoppedByTheClock) {
  expect_stopped("spins_uncounted", "still running");
}

TEST(Exhaustion, AnEndlessSleepIsStopped) { expect_stopped("sleeps", "still waiting"); }

TEST(Exhaustion, AProcessThatStopsItselfIsEnded) {
  expect_stopped("stops_itself", "still waiting");
}

TEST(Exhaustion, EndlessOutputIsStopped) {
  Trial("prints_without_end").expect_verdict("crashed", "limit on output");
}

TEST(Exhaustion, EndlessAllocationIsStopped) {
  Trial trial("allocates_without_end");
  trial.limit("memory_mb", 96);
  trial.expect_verdict("crashed", "more than 96 MB");
}

TEST(Exhaustion, MemoryCannotBeHiddenInSharedPages) {
  Trial("maps_shared_memory").expect_verdict("crashed", "system call");
}

TEST(Exhaustion, EndlessRecursionIsNamed) {
  Trial("recurses").expect_verdict("crashed", "stack overflowed");
}

TEST(Exhaustion, AnAssertionBeforeTheFirstCallIsQuoted) {
  Trial("asserts_at_start").expect_verdict("crashed", "getpid() == 0' failed");
}

TEST(Exhaustion, ForkingIsRefusedAtItsLine) {
  Trial("forks").expect_verdict("crashed", "if (fork() == 0)");
}

TEST(Exhaustion, BytesThatAreNotTextSpoilNoReport) {
  for (const auto& [sample, status] :
       {std::pair{"throws_bad_bytes", "crashed"}, {"compiles_to_bad_bytes", "build_error"}}) {
    Trial trial(sample);
    trial.expect_verdict(status, "bytes: ");
    EXPECT_TRUE(is_utf8(trial.said()));
    EXPECT_EQ(trial.said().find_first_of("\x1b\x01"), std::string::npos);
  }
}

TEST(Channel, GarbageIsRefused) {
  Trial("sends_garbage").expect_verdict("crashed", "could not use the program's answer");
}

TEST(Channel, AHugeLengthIsRefused) {
  Trial("sends_a_huge_length").expect_verdict("crashed", "wrong length");
}

TEST(Channel, HalfAMessageIsNotAwaitedForEver) {
  expect_stopped("sends_half_a_message", "still waiting");
}

TEST(Channel, ClosingItEndsTheProcess) {
  Trial("closes_the_channel").expect_verdict("crashed", "closed its channel");
}

TEST(Compiler, IsStoppedAtItsMemoryLimit) {
  Trial trial("exhausts_compiler_memory");
  trial.limit("compile_memory_mb", 300);
  trial.expect_verdict("build_error", "ran out of memory");
}

TEST(Compiler, IsStoppedAtItsTimeLimit) {
  Trial trial("exhausts_compiler_time");
  trial.limit("compile_seconds", 3);
  trial.limit("compile_memory_mb", 4000);
  trial.expect_verdict("build_error", "stopped after 3 seconds");
}

TEST(Compiler, CannotFillTheDisk) {
  Trial("exhausts_the_disk").expect_verdict("build_error", "larger than 64 MB");
}

}  // namespace
}  // namespace grader
