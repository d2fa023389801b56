// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/probing/robin_hood_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// A fixed table in which h(k) is k mod 10.
CheckedTable ten_cells(double max_load, const std::vector<Key>& keys) {
  auto table = checked_robin_hood_table({.capacity = 10, .max_load = max_load, .grow = false},
                                        {.then = HashRule::modulo()});
  for (const Key key : keys) table.insert(key, key + 100);
  return table;
}

}  // namespace

// cells   8: 8   9: 18   0: 9
// Key 9 is one cell from home, so a search for 28 stops there.
TEST(robin_hood_table_pitfalls, a_distance_is_measured_round_the_end) {
  auto table = ten_cells(1, {8, 18, 9});
  EXPECT_EQ(table.find(28), std::nullopt);
  EXPECT_LE(table.last_activity().probes.size(), 3U);
}

// cells   5: 5   6: 15   7: 6   8: 16   9: 7
// Key 25 takes cell 7. The key that it displaces is already one cell from home.
TEST(robin_hood_table_pitfalls, a_displaced_key_keeps_its_own_distance) {
  auto table = ten_cells(1, {5, 15, 6, 16, 7});
  table.insert(25, 125);
  EXPECT_EQ(cell_of(table.layout(), 7)->cell, 0U);
}

TEST(robin_hood_table_pitfalls, a_key_at_home_is_not_moved_back) {
  auto table = ten_cells(1, {6, 7});
  table.erase(6);
  EXPECT_EQ(table.find(7), 107U);
}

// If there were room, key 12 would displace key 3.
TEST(robin_hood_table_pitfalls, a_refused_key_displaces_nothing) {
  auto table = ten_cells(0.5, {2, 3, 4, 5, 6});
  EXPECT_EQ(table.insert(12, 112), Insertion::refused);
  EXPECT_EQ(table.find(3), 103U);
}

TEST(robin_hood_table_pitfalls, the_order_holds_after_growing) {
  auto table = checked_robin_hood_table({.capacity = 4, .max_load = 0.875});
  for (Key key = 0; key < 120; ++key) table.insert(key, key + 100);
  for (Key key = 0; key < 120; ++key) EXPECT_EQ(table.find(key), key + 100);
}
