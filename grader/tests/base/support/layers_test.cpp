#include <gtest/gtest.h>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

// What the build says of a file in that folder which includes that header.
std::string complaint(const std::string& folder, const std::string& header) {
  const TempDir checkout;
  for (const char* file : {"commands/cli/parser.hpp", "grading/engine/engine.hpp",
                           "base/support/text.hpp", "checks/common/table_checks/suite.hpp"}) {
    write_file(checkout / "grader" / file, "");
  }
  const std::string source = "grader/" + folder + "/new.cpp";
  write_file(checkout / source, "\n#include " + header + "\n");
  const ProgramResult result = run_program(
      {"awk", "-f", data_dir() / "grader/tools/cmake/layers.awk", source}, checkout.path());
  EXPECT_EQ(result.status != 0, !result.err.empty());
  return result.err;
}

TEST(Layers, includes_may_run_downwards) {
  EXPECT_EQ(complaint("commands/cli", "\"engine/engine.hpp\""), "");
  EXPECT_EQ(complaint("authoring/wire", "<hashlab/random.hpp>"), "");
  EXPECT_EQ(complaint("checks/fks", "\"table_checks/suite.hpp\""), "");
  EXPECT_EQ(complaint("base/config", "<vector>"), "");
}

TEST(Layers, no_include_runs_upwards_or_into_the_course) {
  EXPECT_TRUE(says(complaint("base/config", "\"engine/engine.hpp\""), "new.cpp:2: error"));
  EXPECT_TRUE(says(complaint("grading/engine", "\"commands/cli/parser.hpp\""), "above it"));
  EXPECT_TRUE(says(complaint("grading/engine", "\"../../commands/cli/parser.hpp\""), "its layer"));
  EXPECT_TRUE(says(complaint("authoring/wire", "<hashlab/table.hpp>"), "no layer"));
  EXPECT_TRUE(says(complaint("commands/cli", "\"table_checks/suite.hpp\""), "no layer"));
  EXPECT_TRUE(says(complaint("checks/fks", "\"engine/engine.hpp\""), "only authoring and base"));
}

}  // namespace
}  // namespace grader
