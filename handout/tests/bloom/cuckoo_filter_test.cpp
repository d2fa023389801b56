// A checked filter throws at the first call that breaks the contract, and draws its buckets.

#include <gtest/gtest.h>

#include <hashlab/bloom/cuckoo_filter_contract.hpp>

using namespace hashlab;

namespace {

// Every function is division: h(x) = x mod 4, t = 1 + x mod 15, and g(t) = t mod 4.
//   key           16      4      8      12      45      49
//   fingerprint   2       5      9      13      1       5
//   buckets       0, 2    0, 1   0, 1   0, 1    1, 0    1, 0
checks::CheckedCuckooFilter four_buckets_of_two() {
  return checks::checked_cuckoo_filter({.buckets = 4, .slots_per_bucket = 2, .fingerprint_bits = 4},
                                       {.then = HashRule::modulo()});
}

}  // namespace

TEST(cuckoo_filter, keys_with_one_fingerprint_and_the_same_buckets_look_alike) {
  auto filter = four_buckets_of_two();
  EXPECT_TRUE(filter.add(4));
  EXPECT_TRUE(filter.may_contain(49));
  EXPECT_FALSE(filter.may_contain(8));
}

TEST(cuckoo_filter, a_fingerprint_moves_to_make_room) {
  auto filter = four_buckets_of_two();
  for (const Key key : {16U, 4U, 8U, 12U, 45U}) EXPECT_TRUE(filter.add(key));
  EXPECT_EQ(filter.bucket(2), std::vector<std::uint64_t>{2});
  EXPECT_TRUE(filter.may_contain(16));
}

TEST(cuckoo_filter, a_refusal_loses_nothing) {
  auto filter = four_buckets_of_two();
  for (const Key key : {4U, 8U, 12U, 45U}) filter.add(key);
  filter.add(49);  // a victim cache has room for this one
  EXPECT_FALSE(filter.add(49));
  for (const Key key : {4U, 8U, 12U, 45U}) EXPECT_TRUE(filter.may_contain(key));
}

TEST(cuckoo_filter, erasing_a_key_leaves_its_look_alike) {
  auto filter = four_buckets_of_two();
  filter.add(4);
  filter.add(49);
  EXPECT_TRUE(filter.erase(4));
  EXPECT_TRUE(filter.may_contain(49));
}
