#pragma once

// Bands for the number of hits in independent trials, from the exact binomial tails.

#include <cstdint>
#include <optional>

#include "statistics/promises.hpp"

namespace grader {

// What theory says about the chance that one trial hits. It may differ from trial to trial, as long
// as it stays between `least` and `most`.
struct RateLaw {
  double expected = 0;
  double least = 0;
  double most = 0;

  static RateLaw exactly(double chance) { return {chance, chance, chance}; }
  static RateLaw at_most(double ceiling) { return {ceiling, 0, ceiling}; }
  static RateLaw between(double low, double high) { return {high, low, high}; }
};

struct CountBand {
  std::uint64_t low = 0;  // ends included
  std::uint64_t high = 0;
  double false_failure = 0;
  // The chance of catching a rate of `sharp_factor` times the law. None if that rate is 0, or above
  // 1.
  std::optional<double> power = {};
};

// The narrowest band with a chance of at most level / 2 in each tail. If the law has no lower
// limit, the upper tail gets the whole level.
CountBand binomial_band(std::uint64_t trials, RateLaw law, double level);

// A number of trials that catches `factor` times the law with `sharp_power`, when one fewer does
// not. Throws std::domain_error if there is none: the law is 0, or it allows such a rate.
std::uint64_t trials_needed(RateLaw law, double level, double factor = sharp_factor);

}  // namespace grader
