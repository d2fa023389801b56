// Students get these tests. Each is also a check, of weight 1.

#include <gtest/gtest.h>

#include <hashlab/lists/skip_list.hpp>
#include <stdexcept>

namespace hashlab {
namespace {

TEST(skip_list, holds_each_key_once) {
  const auto list = make_skip_list(1);
  EXPECT_TRUE(list->insert(30));
  EXPECT_FALSE(list->insert(30));
  EXPECT_TRUE(list->contains(30));
  EXPECT_FALSE(list->contains(20));
  EXPECT_EQ(list->size(), 1U);
}

TEST(skip_list, an_erased_key_has_no_height) {
  const auto list = make_skip_list(1);
  list->insert(30);
  EXPECT_GE(list->height(30), 1U);
  EXPECT_TRUE(list->erase(30));
  EXPECT_THROW(list->height(30), std::out_of_range);
}

}  // namespace
}  // namespace hashlab
