// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/bloom/cuckoo_filter_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// Every function is division, so with f bits key x has the fingerprint 1 + x mod (2^f - 1).
CheckedCuckooFilter by_remainders(CuckooFilterShape shape) {
  return checked_cuckoo_filter(shape, {.then = HashRule::modulo()});
}

}  // namespace

TEST(cuckoo_filter_pitfalls, no_fingerprint_looks_like_a_free_slot) {
  auto filter = by_remainders({.buckets = 4, .slots_per_bucket = 2, .fingerprint_bits = 4});
  EXPECT_FALSE(filter.may_contain(15));
  filter.add(15);
  EXPECT_TRUE(filter.may_contain(15));
}

// Key 1 has the fingerprint 2, so its buckets are 1 and 1 XOR 2.
TEST(cuckoo_filter_pitfalls, the_other_bucket_comes_from_the_fingerprint) {
  auto filter = by_remainders({.buckets = 4, .slots_per_bucket = 1, .fingerprint_bits = 4});
  filter.add(1);
  filter.add(1);
  EXPECT_EQ(filter.bucket(3), std::vector<std::uint64_t>{2});
}

// The four slots fill one word.
TEST(cuckoo_filter_pitfalls, every_slot_of_a_word_is_written_and_cleared) {
  auto filter = by_remainders({.buckets = 1, .slots_per_bucket = 4, .fingerprint_bits = 16});
  for (Key key = 60000; key < 60004; ++key) EXPECT_TRUE(filter.add(key));
  for (Key key = 60000; key < 60004; ++key) EXPECT_TRUE(filter.erase(key));
  EXPECT_TRUE(filter.bucket(0).empty());
}

TEST(cuckoo_filter_pitfalls, a_search_goes_past_a_hole) {
  for (const Key erased : {1U, 2U}) {
    auto filter = by_remainders({.buckets = 1, .slots_per_bucket = 2, .fingerprint_bits = 8});
    filter.add(1);
    filter.add(2);
    filter.erase(erased);
    EXPECT_TRUE(filter.may_contain(3 - erased));
  }
}

// Key 16 has buckets 0 and 2, and all the others have 0 and 1. So only key 16 can make room.
TEST(cuckoo_filter_pitfalls, the_fingerprint_that_can_move_may_be_in_any_slot) {
  for (const Key first : {4U, 16U}) {
    auto filter = by_remainders({.buckets = 4, .slots_per_bucket = 2, .fingerprint_bits = 4});
    for (const Key key : {first, 20 - first, Key{8}, Key{12}, Key{45}}) filter.add(key);
    EXPECT_EQ(filter.bucket(2), std::vector<std::uint64_t>{2});
  }
}
