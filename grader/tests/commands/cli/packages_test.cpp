#include <gtest/gtest.h>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

TEST(WithoutApt, RunNamesTheMissingPackagesAndBuildsNothing) {
  const TempDir host;
  const auto offer = [&](std::initializer_list<const char*> programs) {
    for (const char* name : programs) fs::create_symlink(fs::path("/usr/bin") / name, host / name);
  };
  const auto run = [&](std::vector<std::string> words) {
    words.insert(words.begin(), {"env", "PATH=" + host.path().string(),
                                 "HASHLAB_BUILD_DIR=" + (host / "build").string()});
    return run_program(words);
  };
  offer({"bash", "dirname", "readlink", "g++", "addr2line", "cmake"});
  const ProgramResult stopped = run({data_dir() / "run", "--version"});
  EXPECT_EQ(stopped.status, 3);
  EXPECT_TRUE(stopped.err.ends_with(":\n  ninja-build, for ninja\n  pkg-config, for pkg-config\n"))
      << stopped.err;
  EXPECT_FALSE(fs::exists(host / "build"));

  offer({"ninja", "pkg-config"});
  const fs::path script = data_dir() / "grader/tools/scripts/install-packages";
  EXPECT_EQ(run({script, "build"}).status, 0);
  fs::remove(host / "g++");
  EXPECT_TRUE(says(run({script, "build"}).err, "libseccomp-dev, for <seccomp.h>"));
}

}  // namespace
}  // namespace grader
