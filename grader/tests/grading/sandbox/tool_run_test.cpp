#include "sandbox/tool_run.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>

#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace grader {
namespace {

using End = ToolResult::End;

ToolResult run_script(const std::string& script, const ToolLimits& limits = {}) {
  return run_tool({{"/bin/sh", "-c", script}, {}, limits});
}

TEST(RunTool, GivesBothStreamsAndTheOutcome) {
  const ToolResult result = run_script("echo out; echo err >&2; exit 1");
  EXPECT_EQ(result.output, "out\nerr\n");
  EXPECT_EQ(result.end, End::failure);
}

TEST(RunTool, PassesOnNoVariableAndNoDescriptor) {
  EXPECT_EQ(run_tool({{"/usr/bin/env"}}).output, "");
  const Descriptor inherited(fcntl(memory_file().get(), F_DUPFD, 9));
  EXPECT_TRUE(run_script("test ! -e /proc/self/fd/" + std::to_string(inherited.get())).succeeded());
}

TEST(RunTool, NamesTheLimitThatStoppedIt) {
  const TempDir folder;
  const std::string fill = "while :; do echo line; done > '" + (folder / "big").string() + "'";
  EXPECT_EQ(run_script(fill, {.file_bytes = 1000}).end, End::file_limit);
  EXPECT_EQ(run_script("while :; do :; done", {.cpu_seconds = 1}).end, End::cpu_limit);
  const auto soon = Clock::now() + std::chrono::milliseconds(50);
  EXPECT_EQ(run_script("exec /bin/sleep 60", {.deadline = soon}).end, End::deadline);
}

TEST(RunTool, TakesAProgramThatCannotStartForTheGradersFault) {
  const TempDir folder;
  EXPECT_THROW(run_tool({{folder / "absent"}}), GraderFault);
}

}  // namespace
}  // namespace grader
