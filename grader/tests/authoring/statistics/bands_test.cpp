#include <gtest/gtest.h>

#include <cmath>

#include "checking/sampler.hpp"
#include "checking/suite.hpp"
#include "statistics/binomial.hpp"
#include "statistics/chernoff.hpp"
#include "statistics/promises.hpp"

namespace grader {
namespace {

// Term by term, so as to share nothing with the library's incomplete beta function.
double binomial_mass(std::uint64_t low, std::uint64_t high, std::uint64_t trials, double p) {
  const auto n = static_cast<double>(trials);
  double mass = 0;
  for (std::uint64_t count = low; count <= high; ++count) {
    const auto k = static_cast<double>(count);
    mass += std::exp(std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) +
                     k * std::log(p) + (n - k) * std::log1p(-p));
  }
  return mass;
}

std::uint64_t hits_among(std::uint64_t trials, std::uint64_t in, std::uint64_t of, Sampler& dice) {
  std::uint64_t hits = 0;
  for (std::uint64_t i = 0; i < trials; ++i) hits += dice.below(of) < in ? 1 : 0;
  return hits;
}

TEST(binomial, band_is_the_narrowest_with_half_the_level_in_each_tail) {
  for (const double p : {0.01, 0.25, 0.6}) {
    const CountBand band = binomial_band(5000, RateLaw::exactly(p), default_level);
    const double below = binomial_mass(0, band.low - 1, 5000, p);
    const double above = binomial_mass(band.high + 1, 5000, 5000, p);
    EXPECT_LE(std::max(below, above), default_level / 2);
    EXPECT_GT(binomial_mass(0, band.low, 5000, p), default_level / 2);
    EXPECT_GT(binomial_mass(band.high, 5000, 5000, p), default_level / 2);
    EXPECT_NEAR(band.false_failure / (below + above), 1, 1e-6);
    EXPECT_NEAR(band.power.value_or(-1), binomial_mass(band.high + 1, 5000, 5000, 1.25 * p), 1e-6);
  }
}

TEST(binomial, ceiling_has_no_floor_and_interval_spans_both_ends) {
  EXPECT_EQ(binomial_band(5000, RateLaw::at_most(0.25), 1e-6).low, 0U);
  const CountBand band = binomial_band(5000, RateLaw::between(0.2, 0.3), 1e-6);
  EXPECT_EQ(band.low, binomial_band(5000, RateLaw::exactly(0.2), 1e-6).low);
  EXPECT_EQ(band.high, binomial_band(5000, RateLaw::exactly(0.3), 1e-6).high);
}

TEST(binomial, certain_laws_give_exact_bands) {
  const CountBand never = binomial_band(100, RateLaw::exactly(0), 0.01);
  EXPECT_EQ(never.high, 0U);
  EXPECT_EQ(never.false_failure, 0);
  EXPECT_FALSE(never.power);
  const CountBand always = binomial_band(100, RateLaw::exactly(1), 0.01);
  EXPECT_EQ(always.low, 100U);
  EXPECT_EQ(always.false_failure, 0);
  EXPECT_THROW(trials_needed(RateLaw::exactly(0), 0.01), std::domain_error);
  EXPECT_THROW(trials_needed({0.1, 0.1, 0.2}, 0.01), std::domain_error);
}

TEST(binomial, both_promises_take_about_1700_m_trials) {
  const RateLaw law = RateLaw::exactly(1.0 / 16);
  const std::uint64_t trials = trials_needed(law, default_level);
  EXPECT_NEAR(static_cast<double>(trials) / 16, 1700, 100);
  EXPECT_GE(binomial_band(trials, law, default_level).power, sharp_power);
  EXPECT_LT(binomial_band(trials - 1, law, default_level).power, sharp_power);
}

TEST(binomial, twice_the_law_is_caught_with_under_a_tenth_of_the_trials) {
  const RateLaw law = RateLaw::exactly(0.05);
  const std::uint64_t trials = trials_needed(law, default_level, 2);
  const std::uint64_t high = binomial_band(trials, law, default_level).high;
  EXPECT_GE(binomial_mass(high + 1, trials, trials, 0.1), sharp_power);
  EXPECT_LT(10 * trials, trials_needed(law, default_level));
}

TEST(binomial, measured_failures_and_catches_keep_the_promises_at_a_loose_level) {
  const RateLaw law = RateLaw::exactly(0.4);
  const std::uint64_t trials = trials_needed(law, 0.01);
  const CountBand band = binomial_band(trials, law, 0.01);
  constexpr std::uint64_t runs = 4000;
  Sampler dice("1", "binomial");
  std::uint64_t failed = 0;
  std::uint64_t missed = 0;
  for (std::uint64_t run = 0; run < runs; ++run) {
    const std::uint64_t hits = hits_among(trials, 4, 10, dice);
    failed += hits < band.low || hits > band.high ? 1 : 0;
    missed += hits_among(trials, 5, 10, dice) <= band.high ? 1 : 0;
  }
  const CountBand failures = binomial_band(runs, RateLaw::exactly(band.false_failure), 1e-4);
  EXPECT_GE(failed, failures.low);
  EXPECT_LE(failed, failures.high);
  EXPECT_LE(missed, binomial_band(runs, RateLaw::at_most(1 - sharp_power), 1e-4).high);
}

TEST(chernoff, band_holds_the_exact_one_and_is_little_wider) {
  const CountBand exact = binomial_band(4000, RateLaw::exactly(0.3), default_level);
  for (const Variable& coin : {Variable::from_pmf({0.7, 0.3}), Variable::bounded(0.3, 0, 1)}) {
    const SumBand band = IndependentSum(coin, 4000).band(default_level);
    EXPECT_NEAR(band.expected, 1200, 1e-6);
    EXPECT_LE(band.low, exact.low);
    EXPECT_GE(band.high, exact.high);
    EXPECT_LT(band.high - band.low, 1.1 * static_cast<double>(exact.high - exact.low));
    EXPECT_EQ(band.false_failure, default_level);
  }
}

TEST(chernoff, geometric_tails_stay_within_the_level) {
  // More than t tries for r successes means fewer than r successes in t tries.
  const SumBand band = IndependentSum(Variable::geometric(0.6), 500).band(1e-9);
  const auto high = static_cast<std::uint64_t>(band.high);
  const auto low = static_cast<std::uint64_t>(band.low);
  EXPECT_LE(binomial_mass(0, 499, high, 0.6), 0.5e-9);
  EXPECT_GE(binomial_mass(0, 499, high, 0.6), 0.5e-11);
  EXPECT_LE(binomial_mass(500, low, low, 0.6), 0.5e-9);
}

TEST(chernoff, known_variance_narrows_the_band_to_within_bernsteins) {
  const double surprise = std::log(2 / 1e-9);
  const double bernstein = 9 * surprise / 3 * (1 + std::sqrt(1 + 18 * 500 / (81 * surprise)));
  const double high = IndependentSum(Variable::bounded(1, 0, 10, 0.5), 1000).band(1e-9).high;
  EXPECT_LE(high, 1000 + bernstein);
  EXPECT_GE(high, 1000 + std::sqrt(2 * 500 * surprise));
}

TEST(chernoff, band_that_holds_every_outcome_cannot_fail_by_chance) {
  const SumBand band = IndependentSum(Variable::from_pmf({0.5, 0.5}, 2, 3), 4).band(1e-9);
  EXPECT_EQ(band.low, 8);
  EXPECT_EQ(band.high, 20);
  EXPECT_EQ(band.false_failure, 0);
}

TEST(chernoff, power_is_at_most_the_exact_one) {
  const IndependentSum sum(Variable::from_pmf({0.7, 0.3}), 3000);
  const double high = sum.band(default_level).high;
  const double exact = binomial_mass(static_cast<std::uint64_t>(high / 1.25) + 1, 3000, 3000, 0.3);
  EXPECT_LE(sum.power(high), exact);
  EXPECT_GT(sum.power(high), 0.5);
  EXPECT_EQ(sum.power(2000), 0);
}

}  // namespace
}  // namespace grader
