// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/cuckoo_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// Under the first `pairs` pairs of functions, all keys have the same two nests.
HashScript same_nests_for(std::size_t pairs) {
  return {.first = std::vector(2 * pairs, HashRule::constant(0))};
}

}  // namespace

// Three keys chase each other round two nests. The limit decides which is left in your hand.
TEST(cuckoo_table_pitfalls, the_key_in_hand_at_the_limit_is_kept) {
  for (const std::size_t limit : {2U, 3U, 4U}) {
    auto table = checked_cuckoo_table({.capacity = 7, .grow = false, .eviction_limit = limit},
                                      same_nests_for(1));
    for (const Key key : {1U, 2U, 3U}) table.insert(key, 10 * key);
    for (const Key key : {1U, 2U, 3U}) EXPECT_EQ(table.find(key), 10 * key);
  }
}

TEST(cuckoo_table_pitfalls, a_rehash_that_fails_loses_nothing) {
  auto table = checked_cuckoo_table({.capacity = 7, .grow = false}, same_nests_for(5));
  for (const Key key : {1U, 2U, 3U}) table.insert(key, 10 * key);
  for (const Key key : {1U, 2U, 3U}) EXPECT_EQ(table.find(key), 10 * key);
}

TEST(cuckoo_table_pitfalls, a_present_key_is_replaced_although_its_other_nest_is_free) {
  for (const Key erased : {1U, 2U}) {
    auto table = checked_cuckoo_table({.capacity = 7, .grow = false}, same_nests_for(1));
    table.insert(1, 10);
    table.insert(2, 20);
    table.erase(erased);
    EXPECT_EQ(table.insert(3 - erased, 5), Insertion::replaced);
  }
}

//   key   1   2   4   3
//   A     0   1   1   0
//   B     1   0   2   0
// Key 3 may find both of its nests taken, but the others can make way.
TEST(cuckoo_table_pitfalls, two_taken_nests_are_no_reason_to_rehash) {
  const HashRule first = HashRule::constant(0).except({{2, 1}, {4, 1}});
  const HashRule second = HashRule::constant(0).except({{1, 1}, {4, 2}});
  auto table = checked_cuckoo_table({.capacity = 7, .grow = false}, {.first = {first, second}});
  for (const Key key : {1U, 2U, 4U, 3U}) {
    table.insert(key, 10 * key);
    EXPECT_TRUE(table.last_activity().draws.empty());
  }
}

// A quarter of 2 * 8 cells is 4 keys. The third forces a rehash.
TEST(cuckoo_table_pitfalls, the_load_counts_both_arrays_and_each_key_once) {
  auto table =
      checked_cuckoo_table({.capacity = 8, .max_load = 0.25, .grow = false}, same_nests_for(1));
  for (Key key = 1; key <= 4; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
  EXPECT_EQ(table.insert(5, 5), Insertion::refused);
}
