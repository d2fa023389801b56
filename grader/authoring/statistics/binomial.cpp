#include "statistics/binomial.hpp"

#include <boost/math/distributions/binomial.hpp>
#include <stdexcept>

namespace grader {
namespace {

// Without long double, a band is the same on every processor.
using Binomial = boost::math::binomial_distribution<
    double, boost::math::policies::policy<boost::math::policies::promote_double<false>>>;

double chance_above(std::uint64_t count, std::uint64_t trials, double chance) {
  return cdf(complement(Binomial(static_cast<double>(trials), chance), static_cast<double>(count)));
}

double chance_below(std::uint64_t count, std::uint64_t trials, double chance) {
  if (count == 0) return 0;
  return cdf(Binomial(static_cast<double>(trials), chance), static_cast<double>(count - 1));
}

// A number in [low, high] at which `holds` turns true. It must hold at `high`.
template <typename Predicate>
std::uint64_t turning_point(std::uint64_t low, std::uint64_t high, Predicate holds) {
  while (low < high) {
    const std::uint64_t middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return high;
}

}  // namespace

CountBand binomial_band(std::uint64_t trials, RateLaw law, double level) {
  if (trials == 0) return {};
  const double tail = law.least > 0 ? level / 2 : level;
  CountBand band;
  band.high = turning_point(0, trials, [&](std::uint64_t count) {
    return chance_above(count, trials, law.most) <= tail;
  });
  band.low = turning_point(0, trials, [&](std::uint64_t count) {
    return chance_below(count + 1, trials, law.least) > tail;
  });
  band.false_failure =
      chance_below(band.low, trials, law.least) + chance_above(band.high, trials, law.most);
  const double faulty = sharp_factor * law.expected;
  if (faulty > 0 && faulty <= 1) band.power = chance_above(band.high, trials, faulty);
  return band;
}

std::uint64_t trials_needed(RateLaw law, double level, double factor) {
  const double faulty = factor * law.expected;
  if (faulty <= law.most || faulty > 1) {
    throw std::domain_error("no number of trials tells this law from a higher rate");
  }
  const auto is_sharp = [&](std::uint64_t trials) {
    return chance_above(binomial_band(trials, law, level).high, trials, faulty) >= sharp_power;
  };
  std::uint64_t enough = 1;
  while (!is_sharp(enough)) enough *= 2;
  return turning_point(enough / 2 + 1, enough, is_sharp);
}

}  // namespace grader
