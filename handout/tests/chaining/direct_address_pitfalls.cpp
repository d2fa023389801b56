// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/chaining/direct_address_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

TEST(direct_address_pitfalls, zero_is_a_key_and_a_value) {
  auto table = checked_direct_address_table(5);
  EXPECT_EQ(table.find(0), std::nullopt);
  table.insert(0, 0);
  EXPECT_EQ(table.find(0), 0U);
  EXPECT_EQ(table.insert(0, 1), Insertion::replaced);
}

TEST(direct_address_pitfalls, a_key_outside_the_universe_is_no_index) {
  auto table = checked_direct_address_table(5);
  for (const Key key : {Key{5}, Key{1} << 32}) {
    EXPECT_EQ(table.insert(key, 1), Insertion::refused);
    EXPECT_EQ(table.find(key), std::nullopt);
    EXPECT_FALSE(table.erase(key));
  }
}

TEST(direct_address_pitfalls, only_a_new_or_a_removed_key_changes_the_size) {
  auto table = checked_direct_address_table(5);
  table.insert(3, 30);
  table.insert(3, 31);
  table.erase(4);
  EXPECT_EQ(table.unchecked().size(), 1U);
}
