// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/probing/probing_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// cells   0: (erased)   1: (erased)   2: (erased)   3: (erased)
TEST(probing_table_pitfalls, a_search_ends_although_no_cell_is_empty) {
  auto table =
      checked_probing_table(ProbeSequence::linear, {.capacity = 4, .max_load = 1, .grow = false},
                            {.then = HashRule::modulo()});
  for (Key key = 0; key < 4; ++key) table.insert(key, key);
  for (Key key = 0; key < 4; ++key) table.erase(key);
  EXPECT_EQ(table.find(9), std::nullopt);
  EXPECT_FALSE(table.erase(9));
  EXPECT_EQ(table.insert(9, 90), Insertion::added);
}

// All three keys have their home in cell 0.
TEST(probing_table_pitfalls, no_key_and_no_cell_is_special) {
  auto table = checked_probing_table(ProbeSequence::linear, {.capacity = 7, .grow = false},
                                     {.then = HashRule::constant(0)});
  const std::vector<Key> keys{0, UINT64_MAX, 7};
  EXPECT_EQ(table.find(0), std::nullopt);
  for (const Key key : keys) table.insert(key, 1);
  for (const Key key : keys) {
    EXPECT_TRUE(table.erase(key));
    EXPECT_EQ(table.find(key), std::nullopt);
  }
}

// The keys share one sequence, so they fit only if it visits the whole table.
TEST(probing_table_pitfalls, every_value_of_g_gives_a_step_that_fills_the_table) {
  for (const std::size_t m : {7U, 8U}) {
    for (std::uint64_t g = 0; g < m; ++g) {
      auto table = checked_probing_table(ProbeSequence::double_hashing,
                                         {.capacity = m, .max_load = 1, .grow = false},
                                         {.then = HashRule::constant(g)});
      for (Key key = 1; key < m; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
    }
  }
}

TEST(probing_table_pitfalls, a_grown_table_still_suits_its_sequence) {
  for (const auto sequence : {ProbeSequence::quadratic, ProbeSequence::double_hashing}) {
    auto table = checked_probing_table(sequence, {.capacity = 3, .max_load = 0.5});
    for (Key key = 0; key < 40; ++key) table.insert(key, key + 100);
    for (Key key = 0; key < 40; ++key) EXPECT_EQ(table.find(key), key + 100);
  }
}

// The table never holds more than one key, but each leaves a tombstone in another cell.
TEST(probing_table_pitfalls, tombstones_are_purged_without_growing) {
  for (const bool grow : {false, true}) {
    auto table = checked_probing_table(ProbeSequence::quadratic, {.capacity = 31, .grow = grow},
                                       {.then = HashRule::modulo()});
    for (Key key = 0; key < 100; ++key) {
      EXPECT_EQ(table.insert(key, key), Insertion::added);
      table.erase(key);
    }
  }
}
