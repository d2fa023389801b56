// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/one_table_cuckoo_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// Keys 7, 21 and 15 have three cells between them. Each round makes the same evictions.
TEST(one_table_cuckoo_pitfalls, each_insertion_has_its_own_record_of_evictions) {
  auto table = checked_one_table_cuckoo({.capacity = 20, .max_load = 0.25, .grow = false},
                                        {.first = {HashRule::modulo(7), HashRule::modulo(5)}});
  for (int round = 0; round < 3; ++round) {
    for (const Key key : {7U, 21U, 15U}) table.insert(key, 10 * key);
    EXPECT_TRUE(table.last_activity().draws.empty());
    for (const Key key : {7U, 21U, 15U}) table.erase(key);
  }
}

// The first functions crowd five keys into four cells, in 20 different ways.
TEST(one_table_cuckoo_pitfalls, the_key_in_hand_is_kept_in_a_rehash) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    auto table =
        checked_one_table_cuckoo({.capacity = 20, .max_load = 0.25, .grow = false},
                                 {.seed = seed, .first = std::vector(2, HashRule::crowded(4))});
    for (Key key = 1; key <= 5; ++key) table.insert(key, 10 * key);
    for (Key key = 1; key <= 5; ++key) EXPECT_EQ(table.find(key), 10 * key);
  }
}
