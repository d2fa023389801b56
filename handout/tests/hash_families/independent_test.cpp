#include <gtest/gtest.h>

#include <hashlab/hash_families/independent.hpp>
#include <set>
#include <utility>

using namespace hashlab;

TEST(independent, tabulation_worked_example) {
  Coefficients tables(std::size_t{8} * 256);
  tables[0] = 5;
  tables[1] = 12;
  tables[256] = 9;
  tables[257] = 3;
  const auto h = make_tabulation_family(4)->member(tables);
  EXPECT_EQ((*h)(0x0000), 12U);
  EXPECT_EQ((*h)(0x0001), 5U);
  EXPECT_EQ((*h)(0x0100), 6U);
  EXPECT_EQ((*h)(0x0101), 15U);
}

TEST(independent, polynomial_worked_example) {
  const auto h = make_polynomial_family(7, 7, 3)->member({2, 0, 5});
  EXPECT_EQ((*h)(1), 0U);
  EXPECT_EQ((*h)(2), 1U);
  EXPECT_EQ((*h)(3), 5U);
}

TEST(independent, polynomial_draws_send_two_keys_to_every_pair_of_values) {
  const auto family = make_polynomial_family(2, 2, 2);
  Random random(1);
  std::set<std::pair<std::uint64_t, std::uint64_t>> pairs;
  for (int draw = 0; draw < 120; ++draw) {
    const auto h = family->draw(random);
    pairs.emplace((*h)(0), (*h)(1));
  }
  EXPECT_EQ(pairs.size(), 4U);
}
