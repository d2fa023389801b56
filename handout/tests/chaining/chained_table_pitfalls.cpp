// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/chaining/chained_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

TEST(chained_table_pitfalls, a_full_table_replaces_a_present_key) {
  auto table = checked_chained_table({.capacity = 2, .max_load = 1, .grow = false});
  table.insert(1, 10);
  table.insert(2, 20);
  EXPECT_EQ(table.insert(1, 11), Insertion::replaced);
}

TEST(chained_table_pitfalls, a_load_of_one_half_is_not_rounded_down) {
  auto table = checked_chained_table({.capacity = 8, .max_load = 0.5, .grow = false});
  for (Key key = 1; key <= 4; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
  EXPECT_EQ(table.insert(5, 5), Insertion::refused);
}

// One key needs 8 buckets.
TEST(chained_table_pitfalls, a_tiny_table_with_a_small_load_takes_every_key) {
  auto table = checked_chained_table({.capacity = 1, .max_load = 0.125});
  for (Key key = 1; key <= 10; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
}

TEST(chained_table_pitfalls, both_ends_of_a_long_chain_are_reached) {
  constexpr Key keys = 2100;
  auto table = checked_chained_table({.capacity = 1, .max_load = keys, .grow = false});
  std::vector<Call> calls;
  for (Key key = 1; key <= keys; ++key) calls.push_back({Call::Kind::insert, key, key});
  table.measure(calls);
  for (const Key key : {Key{1}, keys}) {
    EXPECT_EQ(table.find(key), key);
    EXPECT_TRUE(table.erase(key));
  }
}
