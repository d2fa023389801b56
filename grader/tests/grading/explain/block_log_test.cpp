#include "session/block_log.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>

namespace grader {
namespace {

TEST(BlockLog, TakesAnyBytesAndLeavesNoneForTheNextProcess) {
  BlockLog log;
  std::string page(sizeof(BlockPage), '\xff');
  ASSERT_EQ(pwrite(log.descriptor(), page.data(), page.size(), 0), std::ssize(page));
  log.wipe();
  EXPECT_EQ(log.take().size(), 1U);
  EXPECT_TRUE(log.take().empty());
  ASSERT_EQ(pread(log.descriptor(), page.data(), page.size(), 0), std::ssize(page));
  EXPECT_EQ(std::ranges::count(page, '\0'), std::ssize(page));
  EXPECT_NE(ftruncate(log.descriptor(), 0), 0);
}

}  // namespace
}  // namespace grader
