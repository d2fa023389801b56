// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/chaining/two_choice_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// Two of the three keys share the longer list.
TEST(two_choice_table_pitfalls, a_key_in_the_longer_list_is_replaced) {
  auto table = checked_two_choice_table({.capacity = 5, .max_load = 1, .grow = false},
                                        {.first = {HashRule::constant(1), HashRule::constant(3)}});
  for (const Key key : {10U, 20U, 30U}) table.insert(key, 1);
  for (const Key key : {10U, 20U, 30U}) EXPECT_EQ(table.insert(key, 2), Insertion::replaced);
}

TEST(two_choice_table_pitfalls, both_choices_may_be_one_bucket) {
  auto table = checked_two_choice_table({.capacity = 5, .max_load = 1, .grow = false},
                                        {.then = HashRule::constant(2)});
  for (const Key key : {10U, 20U, 30U}) table.insert(key, 1);
  EXPECT_EQ(table.layout()[0].length(2), 3U);
  EXPECT_TRUE(table.erase(20));
  EXPECT_FALSE(table.erase(20));
}
