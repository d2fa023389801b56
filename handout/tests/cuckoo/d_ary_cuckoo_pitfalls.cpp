// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/d_ary_cuckoo_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// Fills all 3 * 8 cells, under 20 choices of the first functions. The checker objects to a rehash
// if a chain within the limit was missed. Later functions are k mod 8, so a rehash always succeeds.
void fill_three_arrays(std::size_t limit) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    auto table = checked_d_ary_cuckoo(
        3, {.capacity = 8, .max_load = 1, .grow = false, .eviction_limit = limit},
        {.seed = seed, .first = std::vector(3, HashRule::ideal()), .then = HashRule::modulo()});
    for (Key key = 0; key < 24; ++key) EXPECT_EQ(table.insert(key, key), Insertion::added);
  }
}

}  // namespace

TEST(d_ary_cuckoo_pitfalls, a_short_chain_is_found_however_many_cells_it_takes_to_read) {
  fill_three_arrays(4);
}

TEST(d_ary_cuckoo_pitfalls, a_short_chain_is_found_although_a_long_one_reaches_its_cells) {
  fill_three_arrays(5);
}

// Four keys have the same three nests. The limit decides which one a walk is left with.
TEST(d_ary_cuckoo_pitfalls, giving_up_loses_no_key) {
  for (std::size_t limit = 5; limit <= 12; ++limit) {
    auto table = checked_d_ary_cuckoo(3, {.capacity = 7, .grow = false, .eviction_limit = limit},
                                      {.first = std::vector(3, HashRule::constant(0))});
    for (Key key = 1; key <= 4; ++key) table.insert(key, 10 * key);
    for (Key key = 1; key <= 4; ++key) EXPECT_EQ(table.find(key), 10 * key);
  }
}
