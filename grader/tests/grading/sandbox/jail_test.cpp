#include "sandbox/jail.hpp"

#include <gtest/gtest.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace grader {
namespace {

TEST(Jail, HoldsWhatWasListedForAnyUserAndChangesNoOriginal) {
  const TempDir system;
  write_file(system / "wanted/private.h", "text");
  write_file(system / "unwanted.h", "text");
  fs::permissions(system / "wanted/private.h", fs::perms::owner_read);
  const Jail jail({system / "wanted"});
  const fs::path inside = jail.root() / system.path().relative_path();
  EXPECT_EQ(read_file(inside / "wanted/private.h"), "text");
  EXPECT_NE(fs::status(inside / "wanted/private.h").permissions() & fs::perms::others_read,
            fs::perms::none);
  EXPECT_EQ(fs::status(system / "wanted/private.h").permissions(), fs::perms::owner_read);
  EXPECT_FALSE(fs::exists(inside / "unwanted.h"));
}

TEST(FolderRemover, RemovesTheFolderOfAProcessThatIsKilled) {
  const TempDir parent;
  write_file(parent / "doomed/file", "");
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  if (fork() == 0) {
    const FolderRemover remover(parent / "doomed");
    raise(SIGKILL);
  }
  while (wait(nullptr) > 0) continue;
  EXPECT_TRUE(fs::is_empty(parent.path()));
}

TEST(FolderRemover, DoesNotHinderTheRemovalOfAFolderAroundItsOwn) {
  const TempDir parent;
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  for (int round = 0; round < 5; ++round) {
    const TempDir scratch(parent.path());
    write_file(scratch / "jail/file", "");
    for (int i = 0; i < 1000; ++i) {
      fs::create_hard_link(scratch / "jail/file", scratch / "jail" / std::to_string(i));
    }
    const pid_t worker = fork();
    if (worker == 0) {
      const FolderRemover remover(scratch / "jail");
      _exit(0);
    }
    waitpid(worker, nullptr, 0);
  }
  while (wait(nullptr) > 0) continue;
  EXPECT_TRUE(fs::is_empty(parent.path()));
}

}  // namespace
}  // namespace grader
