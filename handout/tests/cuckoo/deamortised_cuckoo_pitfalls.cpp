// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/deamortised_cuckoo_contract.hpp>
#include <hashlab/testing/walks.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// Key k has cell k / 2 of the first table and cell (k - 1) / 2 of the second, so keys 1 to 8
// form a path. Keys 1 and 100 need both cells at one end, and push all the others along.
TEST(deamortised_cuckoo_pitfalls, a_walk_goes_on_where_the_last_call_left_it) {
  HashRule first = HashRule::modulo().except({{100, 0}});
  HashRule second = first;
  for (Key key = 1; key <= 8; ++key) {
    first.pins.emplace_back(key, key / 2);
    second.pins.emplace_back(key, (key - 1) / 2);
  }
  auto table = checked_deamortised_cuckoo(8, {.capacity = 64, .grow = false, .eviction_limit = 3},
                                          {.first = {first, second}});
  for (Key key = 1; key <= 8; ++key) table.insert(key, key);
  table.insert(100, 100);
  // These have nests of their own, and so have moves to spare.
  for (Key key = 20; key < 50; ++key) table.insert(key, key);
  EXPECT_TRUE(keys_set_aside(table.layout()).empty());
}

// Five keys have the same two nests, so three of them wait.
TEST(deamortised_cuckoo_pitfalls, any_queued_key_can_be_erased) {
  const HashRule rule = HashRule::constant(0).except({{6, 6}});
  for (std::size_t place = 0; place < 3; ++place) {
    auto table = checked_deamortised_cuckoo(6, {.capacity = 8, .grow = false, .eviction_limit = 8},
                                            {.first = {rule, rule}});
    for (Key key = 1; key <= 5; ++key) table.insert(key, 10 * key);
    const Key erased = keys_set_aside(table.layout()).at(place);
    EXPECT_TRUE(table.erase(erased));
    table.insert(6, 60);
    EXPECT_EQ(table.find(erased), std::nullopt);
  }
}

// Among hundreds of keys, some will need more than two moves under any functions.
TEST(deamortised_cuckoo_pitfalls, a_rehash_may_need_long_walks) {
  auto table = checked_deamortised_cuckoo(2, {.capacity = 4, .max_load = 0.4, .eviction_limit = 2});
  std::vector<Call> calls;
  calls.reserve(900);
  for (Key key = 0; key < 900; ++key) calls.push_back({Call::Kind::insert, key, key});
  table.measure(calls);
  EXPECT_EQ(table.find(899), 899U);
}
