// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/stash_cuckoo_contract.hpp>
#include <hashlab/testing/walks.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// A stash of two cells. Under the first `pairs` pairs of functions, all keys have the same nests.
CheckedTable with_a_full_stash(std::size_t pairs) {
  auto table = checked_stash_cuckoo(2, {.capacity = 8, .grow = false},
                                    {.first = std::vector(2 * pairs, HashRule::constant(0))});
  for (Key key = 1; key <= 4; ++key) table.insert(key, 10 * key);
  return table;
}

}  // namespace

TEST(stash_cuckoo_pitfalls, a_stashed_key_is_replaced_and_erased) {
  auto table = with_a_full_stash(1);
  const Key stashed = keys_set_aside(table.layout()).at(0);
  EXPECT_EQ(table.insert(stashed, 5), Insertion::replaced);
  EXPECT_TRUE(table.erase(stashed));
}

TEST(stash_cuckoo_pitfalls, a_search_goes_past_a_gap_in_the_stash) {
  auto table = with_a_full_stash(1);
  const std::vector<Key> stashed = keys_set_aside(table.layout());
  table.erase(stashed.at(0));
  EXPECT_EQ(table.find(stashed.at(1)), 10 * stashed.at(1));
  table.insert(5, 50);
  EXPECT_TRUE(table.last_activity().draws.empty());
}

TEST(stash_cuckoo_pitfalls, a_rehash_that_fails_leaves_nothing_in_the_stash) {
  auto table = with_a_full_stash(3);
  table.insert(5, 50);
  for (Key key = 1; key <= 5; ++key) EXPECT_EQ(table.find(key), 10 * key);
}

// Under k mod 7 and k mod 5 these keys collide, but there is a nest for each.
TEST(stash_cuckoo_pitfalls, evictions_come_before_the_stash) {
  auto table = checked_stash_cuckoo(2, {.capacity = 7, .grow = false},
                                    {.first = {HashRule::modulo(7), HashRule::modulo(5)}});
  for (const Key key : {1U, 8U, 3U, 36U}) table.insert(key, 10 * key);
  EXPECT_TRUE(keys_set_aside(table.layout()).empty());
}
