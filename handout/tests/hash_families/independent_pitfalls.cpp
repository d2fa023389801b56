// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/arithmetic.hpp>
#include <hashlab/hash_families/independent.hpp>

using namespace hashlab;

TEST(independent_pitfalls, exchanging_two_bytes_changes_the_value) {
  Random random(1);
  const auto h = make_tabulation_family(60)->draw(random);
  EXPECT_NE((*h)(0x0102), (*h)(0x0201));
}

TEST(independent_pitfalls, wide_values_use_all_their_bits) {
  Random random(1);
  for (const unsigned bits : {40U, 64U}) {
    const auto h = make_tabulation_family(bits)->draw(random);
    std::uint64_t used = 0;
    for (Key key = 0; key < 100; ++key) used |= (*h)(key);
    EXPECT_EQ(used, UINT64_MAX >> (64 - bits)) << "with " << bits << " bits";
  }
}

// Mod p, each coefficient is -1 and the key is -2, so the sum is -1 + 2 - 4.
TEST(independent_pitfalls, a_polynomial_of_large_numbers_is_exact) {
  const std::uint64_t p = mersenne_61;
  const auto h = make_polynomial_family(p, 1000, 3)->member({p - 1, p - 1, p - 1});
  EXPECT_EQ((*h)(p - 2), (p - 3) % 1000);
}

TEST(independent_pitfalls, a_member_depends_on_its_own_draw_alone) {
  for (const auto& family :
       {make_tabulation_family(60), make_polynomial_family(mersenne_61, mersenne_61, 3)}) {
    Random random(7), twin(7);
    const auto h = family->draw(random);
    const std::uint64_t first = (*h)(12345);
    EXPECT_EQ((*family->draw(twin))(12345), first) << "Equal generators must give equal members.";
    EXPECT_NE((*family->draw(random))(12345), first) << "The next draw must give a new member.";
    EXPECT_EQ((*h)(12345), first) << "A later draw must not change a member.";
  }
}
