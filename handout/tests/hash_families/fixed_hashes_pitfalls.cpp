// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/hash_families/fixed_hashes.hpp>

using namespace hashlab;

TEST(fixed_hashes_pitfalls, bytes_above_127_are_not_negative) {
  EXPECT_EQ(sum_hash("\xE9", 1000), 233U);
  EXPECT_EQ(xor_hash("\xE9", 1000), 233U);
  EXPECT_EQ(polynomial_hash("\xE9", 31, 1000), 233U);
}

// The base is -1 mod m, so "ab" gives -97 + 98.
TEST(fixed_hashes_pitfalls, nothing_wraps_round_under_the_largest_modulus) {
  const std::uint64_t m = UINT64_MAX;
  EXPECT_EQ(polynomial_hash("ab", m - 1, m), 1U);
}

TEST(fixed_hashes_pitfalls, a_nul_does_not_end_the_text) {
  const std::string_view text("a\0b", 3);
  EXPECT_EQ(sum_hash(text, 10000), 97U + 98U);
  EXPECT_EQ(xor_hash(text, 10000), 97U ^ 98U);
  EXPECT_EQ(polynomial_hash(text, 10, 10000), 9700U + 98U);
}

// 97 XOR 98 is 3. Reducing 97 first would give 2.
TEST(fixed_hashes_pitfalls, an_xor_is_reduced_only_at_the_end) { EXPECT_EQ(xor_hash("ab", 7), 3U); }
