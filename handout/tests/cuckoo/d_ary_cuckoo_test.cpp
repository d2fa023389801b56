// A checked table throws at the first call that breaks the contract, and draws its cells.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/d_ary_cuckoo_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// Three arrays of 7 cells, whose first functions are k mod 2, 3 and 5. Later draws are random.
CheckedTable three_arrays_with(const std::vector<Key>& keys) {
  auto table = checked_d_ary_cuckoo(
      3, {.capacity = 7, .max_load = 0.875, .grow = false, .eviction_limit = 500},
      {.first = {HashRule::modulo(2), HashRule::modulo(3), HashRule::modulo(5)}});
  for (const Key key : keys) table.insert(key, 10 * key);
  return table;
}

}  // namespace

//   key      6   10   0   30   60
//   mod 2    0    0   0    0    0
//   mod 3    0    1   0    0    0
//   mod 5    1    0   0    0    0
// The last three keys need all of the cells 0, so the first two must make way.
TEST(d_ary_cuckoo, keys_make_way_without_a_rehash) {
  auto table = three_arrays_with({6, 10, 0, 30, 60});
  EXPECT_TRUE(table.last_activity().draws.empty());
  for (const Key key : {6U, 10U, 0U, 30U, 60U}) EXPECT_EQ(table.find(key), 10 * key);
}

TEST(d_ary_cuckoo, four_keys_with_three_nests_force_a_rehash) {
  auto table = three_arrays_with({1, 31, 61, 91});
  EXPECT_FALSE(table.last_activity().draws.empty());
  for (const Key key : {1U, 31U, 61U, 91U}) EXPECT_TRUE(table.erase(key));
}

TEST(d_ary_cuckoo, four_functions_fill_fifteen_cells_in_sixteen) {
  auto table = checked_d_ary_cuckoo(
      4, {.capacity = 16, .max_load = 0.9375, .grow = false, .eviction_limit = 500});
  for (Key key = 0; key < 60; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
  EXPECT_EQ(table.insert(60, 0), Insertion::refused);
}
