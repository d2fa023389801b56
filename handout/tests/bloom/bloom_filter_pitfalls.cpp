// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <cmath>
#include <hashlab/bloom/bloom_filter_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

namespace {

// One function, the key mod m. So key k sets bit k.
CheckedFilter one_position_among(std::size_t bits) {
  return {
      make_bloom_filter, Functions::k, {.bits = bits, .hashes = 1}, {.then = HashRule::modulo()}};
}

}  // namespace

TEST(bloom_filter_pitfalls, the_upper_half_of_a_word_is_used) {
  auto filter = one_position_among(64);
  filter.add(40);
  EXPECT_TRUE(filter.may_contain(40));
  EXPECT_FALSE(filter.may_contain(8));
}

TEST(bloom_filter_pitfalls, the_last_bit_may_need_a_word_of_its_own) {
  auto filter = one_position_among(65);
  filter.add(64);
  EXPECT_TRUE(filter.may_contain(64));
}

TEST(bloom_filter_pitfalls, setting_a_bit_clears_none) {
  auto filter = one_position_among(64);
  for (const Key key : {5U, 9U, 5U}) filter.add(key);
  EXPECT_TRUE(filter.may_contain(5));
  EXPECT_TRUE(filter.may_contain(9));
}

TEST(bloom_filter_pitfalls, a_filter_may_have_one_bit) {
  CheckedFilter filter(make_two_hash_bloom_filter, Functions::two, {.bits = 1, .hashes = 3});
  filter.add(7);
  EXPECT_TRUE(filter.may_contain(7));
}

TEST(bloom_filter_pitfalls, each_position_has_a_function_of_its_own) {
  CheckedFilter filter(make_bloom_filter, Functions::k, {.bits = 64, .hashes = 2},
                       {.first = {HashRule::constant(1), HashRule::constant(2)}});
  filter.add(7);
  EXPECT_TRUE(filter.bits()[1] && filter.bits()[2]);
}

TEST(bloom_filter_pitfalls, the_formulas_use_real_numbers_and_natural_logarithms) {
  EXPECT_NEAR(predicted_rate({.bits = 1000, .hashes = 1}, 1000), 0.632, 0.001);
  // The formula gives 14,377.6 bits, which padding may take to 14,400.
  EXPECT_NEAR(static_cast<double>(bloom_shape(1000, 0.001).bits), 14388, 12);
}

TEST(bloom_filter_pitfalls, a_high_rate_still_needs_one_position) {
  EXPECT_EQ(bloom_shape(1000, 0.9).hashes, 1U);
}

// The undefined shift may give the right bit. It is the sanitizer that stops it.
TEST(bloom_filter_pitfalls, a_position_may_be_past_the_first_word) {
  auto filter = one_position_among(256);
  filter.add(200);
  EXPECT_TRUE(filter.may_contain(200));
}

TEST(bloom_filter_pitfalls, a_rate_that_is_not_a_number_is_refused) {
  EXPECT_THROW(bloom_shape(1000, std::nan("")), std::invalid_argument);
}
