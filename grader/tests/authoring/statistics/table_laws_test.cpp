// The figures are from a separate simulation: 10,000 tables of 1009 cells, fully random functions.

#include "statistics/table_laws.hpp"

#include <gtest/gtest.h>

namespace grader {
namespace {

void expect_cost(LookupCost law, LookupCost simulated, double share) {
  EXPECT_NEAR(law.hit, simulated.hit, share * simulated.hit);
  EXPECT_NEAR(law.miss, simulated.miss, share * simulated.miss);
}

TEST(TableLaws, LinearProbingMatchesTheSimulationEvenAtHighLoad) {
  expect_cost(linear_probing_cost(252, 1009), {1.165, 1.387}, 0.002);
  expect_cost(linear_probing_cost(756, 1009), {2.462, 8.19}, 0.005);
  expect_cost(linear_probing_cost(908, 1009), {5.10, 41.0}, 0.01);
}

TEST(TableLaws, QuadraticProbingIsWithinThreePercentUpToHalfLoad) {
  expect_cost(quadratic_probing_cost(252, 1009), {1.159, 1.363}, 0.03);
  expect_cost(quadratic_probing_cost(494, 1009), {1.412, 2.087}, 0.03);
}

TEST(TableLaws, UniformHashingMatchesSimulatedDoubleHashing) {
  expect_cost(uniform_hashing_cost(494, 1009), {1.372, 1.958}, 0.002);
  expect_cost(uniform_hashing_cost(908, 1009), {2.547, 9.92}, 0.005);
}

TEST(TableLaws, TwoKeysInTwoBucketsShareOneHalfTheTime) {
  expect_cost(chaining_cost(2, 2), {(1 + 1.5) / 2, 1}, 1e-12);
}

}  // namespace
}  // namespace grader
