#include <gtest/gtest.h>
#include <sched.h>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

// A niced grader shares one CPU with a busy loop, and so gets about a twentieth of it.
TEST(Overload, ADeadlineMissedForWantOfCpuIsNotChargedToTheStudent) {
  const TempDir folder;
  write_file(folder / "a.yaml",
             "format: 1\nlimits: {total_seconds: 1}\n"
             "parts: {chaining: {exercises: {chained_table: 1}}}\n");
  const ProgramResult result =
      run_program({"taskset", "-c", std::to_string(sched_getcpu()), "bash", "-c",
                   R"((while ((SECONDS < 120)); do :; done) & busy=$!
          nice -n 13 "$1" grade "$2" --config a.yaml --no-cache; status=$?
          kill $busy; exit $status)",
                   "bash", hashlab_binary(), data_dir() / "reference"},
                  folder.path());
  EXPECT_EQ(result.status, 3);
  EXPECT_TRUE(says(result.out + result.err, "a host so busy"));
}

}  // namespace
}  // namespace grader
