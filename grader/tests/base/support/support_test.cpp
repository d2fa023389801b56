#include <gtest/gtest.h>
#include <unistd.h>

#include <csignal>
#include <map>

#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

TEST(Text, PrintableReplacesWhatIsNotText) {
  EXPECT_EQ(printable("caf\xc3\xa9\t\n"), "café\t\n");
  EXPECT_EQ(printable("a\x1b[2J\xff\xc0\xaf\xed\xa0\x80"),
            "a\uFFFD[2J\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD");
  EXPECT_EQ(printable("ééé", 5), "éé [...]");
}

TEST(Text, NearestFindsTheWordThatWasMeant) {
  EXPECT_EQ(nearest("Pionts", {"parts", "points", "seed"}), "points");
  EXPECT_EQ(nearest("anything", {}), "");
}

TEST(Digest, TellsWhereOnePartEnds) { EXPECT_NE(digest({"ab", "c"}), digest({"a", "bc"})); }

TEST(Files, AFailedWriteNamesTheFileAndLeavesNoDraft) {
  const TempDir folder;
  write_file(folder / "taken/file", "x");
  EXPECT_THROW(write_file(folder / "taken", "y"), InputError);
  EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
  EXPECT_EQ(read_file(folder / "taken/file"), "x");
}

TEST(Workers, OneTasksEndIsNoOthersConcern) {
  std::map<std::size_t, std::string> scratch;
  std::map<std::size_t, std::string> failures;
  run_tasks({
      .count = 4,
      .at_once = 2,
      .start = [](std::size_t task) -> std::optional<Clock::time_point> {
        if (task != 2) return std::nullopt;
        return Clock::now() + std::chrono::milliseconds(300);
      },
      .run =
          [](std::size_t task, const Tasks::Send& send) {
            send(fs::temp_directory_path().string());
            if (task == 0) raise(SIGKILL);
            if (task == 1) throw GraderFault("a fault");
            if (task == 2) sleep(60);
          },
      .receive = [&](std::size_t task, const std::string& message) { scratch[task] = message; },
      .finish = [&](std::size_t task, const std::string& failure) { failures[task] = failure; },
  });
  EXPECT_EQ(failures, (std::map<std::size_t, std::string>{{0, "its process was ended: Killed"},
                                                          {1, "a fault"},
                                                          {2, "it was stopped at its deadline"},
                                                          {3, ""}}));
  EXPECT_EQ(scratch.count(3), 1U);
  for (const auto& [task, folder] : scratch) EXPECT_FALSE(fs::exists(folder)) << task;
}

}  // namespace
}  // namespace grader
