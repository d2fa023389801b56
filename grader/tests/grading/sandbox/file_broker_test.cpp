#include "sandbox/file_broker.hpp"

#include <gtest/gtest.h>

#include "sandbox/tool_sandbox.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

// Ordinary programs stand in for the compiler, since they can be told to open anything.
class BrokeredTool : public testing::Test {
 protected:
  void SetUp() override {
    if (!FileBroker::is_supported()) GTEST_SKIP() << "this kernel has no user notification";
    write_file(host / "open/header.h", "public\n");
    write_file(host / "secret.h", "secret\n");
    write_file(host / "open-too/secret.h", "secret\n");
    fs::create_symlink(host / "secret.h", host / "open/link.h");
  }

  ToolResult run(std::vector<std::string> words) const { return job.run({std::move(words)}); }

  ToolResult copy(const fs::path& from, const fs::path& to) const {
    return run({"/bin/dd", "if=" + from.string(), "of=" + to.string()});
  }

  TempDir host;
  ToolSandbox sandbox{ToolSandbox::Method::broker, readable(host / "open")};
  ToolSandbox::Job job{sandbox};

 private:
  static std::vector<fs::path> readable(const fs::path& folder) {
    fs::create_directory(folder);
    return {"/usr/lib", "/lib", "/etc/ld.so.cache", folder};
  }
};

TEST_F(BrokeredTool, ReadsWhatIsListedAndUsesItsJobsFolder) {
  EXPECT_TRUE(copy(host / "open/header.h", "copy").succeeded());
  EXPECT_EQ(run({"/bin/cat", "copy"}).output, "public\n");
  EXPECT_TRUE(run({"/bin/unlink", "copy"}).succeeded());
  EXPECT_TRUE(fs::is_empty(job.folder()));
}

TEST_F(BrokeredTool, ReadsNothingElseByAnyRoad) {
  for (const fs::path& path :
       {host / "secret.h", host / "open/../secret.h", host / "open/link.h",
        host / "open-too/secret.h", "/proc/self/root" / (host / "secret.h").relative_path()}) {
    EXPECT_TRUE(says(run({"/bin/cat", path}).output, "Permission denied"));
  }
}

TEST_F(BrokeredTool, ChangesNothingOutsideItsJob) {
  write_file(job.folder() / "mine", "changed");
  for (const char* name : {"open/header.h", "secret.h", "open/new.h"}) {
    EXPECT_TRUE(says(copy("mine", host / name).output, "Permission denied"));
    EXPECT_TRUE(says(run({"/bin/unlink", host / name}).output, "Permission denied"));
  }
  EXPECT_EQ(read_file(host / "open/header.h"), "public\n");
  EXPECT_EQ(read_file(host / "secret.h"), "secret\n");
  EXPECT_FALSE(fs::exists(host / "open/new.h"));
}

TEST_F(BrokeredTool, BecomesNoOtherProgram) {
  EXPECT_TRUE(says(run({"/usr/bin/env", "/bin/true"}).output, "Permission denied"));
}

}  // namespace
}  // namespace grader
