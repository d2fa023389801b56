// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/arithmetic.hpp>
#include <hashlab/hash_families/universal.hpp>
#include <set>

using namespace hashlab;

// Mod p, the multiplier is -1 and the key is -2.
TEST(universal_pitfalls, a_product_of_large_numbers_is_exact) {
  const std::uint64_t p = mersenne_61;
  EXPECT_EQ((*make_linear_family(p)->member({p - 1, 5}))(p - 2), 7U);
  EXPECT_EQ((*make_carter_wegman_family(p, 1000)->member({p - 1, 5}))(p - 2), 7U);
  EXPECT_EQ((*make_dot_product_family(p, 1)->member({p - 1}))(p - 2), 2U);
}

TEST(universal_pitfalls, zero_is_drawn_just_where_it_is_allowed) {
  const auto linear = make_linear_family(3);
  const auto dot_product = make_dot_product_family(3, 1);
  Random random(1);
  std::set<std::uint64_t> a, b, weights;
  for (int draw = 0; draw < 80; ++draw) {
    const auto h = linear->draw(random);
    a.insert(((*h)(1) + 3 - (*h)(0)) % 3);
    b.insert((*h)(0));
    weights.insert((*dot_product->draw(random))(1));
  }
  EXPECT_EQ(a, (std::set<std::uint64_t>{1, 2}));
  EXPECT_EQ(b, (std::set<std::uint64_t>{0, 1, 2}));
  EXPECT_EQ(weights, (std::set<std::uint64_t>{0, 1, 2}));
}

TEST(universal_pitfalls, a_draw_depends_on_the_generator_and_moves_it_on) {
  for (const auto& family :
       {make_linear_family(mersenne_61), make_carter_wegman_family(mersenne_61, 1ULL << 60),
        make_dot_product_family(mersenne_61, 2), make_multiply_shift_family(60)}) {
    Random random(7), twin(7);
    const std::uint64_t first = (*family->draw(random))(12345);
    EXPECT_EQ((*family->draw(twin))(12345), first) << "Equal generators must give equal members.";
    EXPECT_NE((*family->draw(random))(12345), first) << "The next draw must give a new member.";
  }
}

// With m = 2^31 - 1, the largest key is 3 + 8 m + 4 m^2, and its fourth digit is 0.
TEST(universal_pitfalls, the_digits_may_reach_past_64_bits) {
  const auto h = make_dot_product_family(2147483647, 4)->member({1, 10, 100, 1000});
  EXPECT_EQ((*h)(UINT64_MAX), 483U);
}

TEST(universal_pitfalls, a_member_outlives_its_family_and_its_coefficients) {
  auto family = make_dot_product_family(7, 2);
  Coefficients coefficients{3, 6};
  const auto h = family->member(coefficients);
  coefficients = {0, 0};
  family.reset();
  EXPECT_EQ((*h)(7), 6U);
}
