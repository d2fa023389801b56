#include "statistics/laws.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "checking/sampler.hpp"
#include "statistics/chernoff.hpp"

namespace grader {
namespace {

TEST(laws, carter_wegman_collides_under_1034_of_10100_functions) {
  EXPECT_DOUBLE_EQ(carter_wegman_collision(101, 9), 1034.0 / 10100);
  EXPECT_EQ(carter_wegman_collision(101, 101), 0);
  EXPECT_DOUBLE_EQ(carter_wegman_collision((1ULL << 61) - 1, 8), 0.125);
}

TEST(laws, residues_agree_as_their_classes_say) {
  // The classes of 0, ..., 6 mod 3 have 3, 2 and 2 members.
  EXPECT_DOUBLE_EQ(all_equal_mod(7, 3, 2), 17.0 / 49);
  EXPECT_DOUBLE_EQ(all_equal_mod(7, 3, 3), 43.0 / 343);
}

TEST(laws, birthdays_of_23_people_differ_just_under_half_the_time) {
  EXPECT_NEAR(collision_free(23, 365), 0.4927, 1e-4);
  EXPECT_EQ(collision_free(5, 4), 0);
}

TEST(laws, squared_sizes_match_a_count_of_all_functions) {
  std::vector<double> counted(26);
  for (std::size_t function = 0; function < 3125; ++function) {
    std::vector<std::size_t> sizes(5);
    for (std::size_t key = 0, rest = function; key < 5; ++key, rest /= 5) ++sizes[rest % 5];
    counted[std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0UL)] += 1.0 / 3125;
  }
  const std::vector<double> pmf = squared_sizes_pmf(5, 20);
  for (std::size_t sum = 0; sum <= 20; ++sum) EXPECT_NEAR(pmf[sum], counted[sum], 1e-12);
}

TEST(laws, squared_sizes_sum_to_2n_minus_1_on_average) {
  EXPECT_NEAR(Variable::from_pmf(squared_sizes_pmf(12, 144)).mean, 23, 1e-9);
}

TEST(laws, occupancy_gives_the_simulated_bloom_rate_and_the_textbook_fill) {
  const std::vector<double> pmf = occupancy_pmf(700, 1024);
  double rate = 0;
  for (std::size_t set = 0; set < pmf.size(); ++set) {
    rate += pmf[set] * std::pow(static_cast<double>(set) / 1024, 7);
  }
  EXPECT_NEAR(rate, 0.0074, 0.00005);
  EXPECT_NEAR(Variable::from_pmf(pmf).mean, 1024 * (1 - std::pow(1 - 1.0 / 1024, 700)), 1e-6);
}

// The mean rate of filters of 1024 bits with 100 keys and k = 7, whose steps are g | `or_with`.
double two_function_rate(std::uint64_t or_with) {
  std::vector<std::uint64_t> steps;
  for (std::uint64_t g = or_with; g < 1024; g += 1 + or_with) steps.push_back(g);
  Sampler dice("1", "bloom");
  constexpr int filters = 40;
  double sum = 0;
  for (int filter = 0; filter < filters; ++filter) {
    std::vector<bool> bits(1024);
    for (int key = 0; key < 100; ++key) {
      const std::uint64_t f = dice.below(1024);
      const std::uint64_t step = dice.pick(steps);
      for (std::uint64_t i = 0; i < 7; ++i) bits[(f + i * step) % 1024] = true;
    }
    sum += progression_rate(bits, 7, steps);
  }
  return sum / filters;
}

TEST(laws, two_functions_miss_the_formula_as_simulated) {
  // One filter's rate has a standard deviation near 0.001, so this is three standard errors.
  EXPECT_NEAR(two_function_rate(0), 0.0087, 0.0005);
  EXPECT_NEAR(two_function_rate(1), 0.0082, 0.0005);
}

TEST(laws, progressions_are_counted_exactly) {
  // With bits 0 and 2 of 4 set, both starts succeed with the steps 0 and 2.
  EXPECT_DOUBLE_EQ(progression_rate({true, false, true, false}, 3, {0, 1, 2, 3}), 0.25);
}

}  // namespace
}  // namespace grader
