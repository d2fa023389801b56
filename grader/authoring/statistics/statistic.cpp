#include "statistics/statistic.hpp"

#include <algorithm>

#include "checking/check.hpp"

namespace grader {
namespace {

double per_trial(double total, std::uint64_t trials) {
  return total / static_cast<double>(std::max<std::uint64_t>(trials, 1));
}

Statistic rate_in(const CountBand& band, std::string name, std::uint64_t hits, std::uint64_t trials,
                  RateLaw law) {
  return {.name = std::move(name),
          .observed = per_trial(static_cast<double>(hits), trials),
          .expected = law.expected,
          .low = per_trial(static_cast<double>(band.low), trials),
          .high = per_trial(static_cast<double>(band.high), trials),
          .trials = trials,
          .is_rate = true,
          .false_failure = band.false_failure,
          .power = band.power};
}

Statistic mean_in(const SumBand& band, std::string name, double total, std::uint64_t trials) {
  return {.name = std::move(name),
          .observed = per_trial(total, trials),
          .expected = per_trial(band.expected, trials),
          .low = per_trial(band.low, trials),
          .high = per_trial(band.high, trials),
          .trials = trials,
          .false_failure = band.false_failure};
}

}  // namespace

std::uint64_t trials_needed(RateLaw law) { return trials_needed(law, level()); }

Statistic rate_statistic(std::string name, std::uint64_t hits, std::uint64_t trials, RateLaw law) {
  return rate_in(binomial_band(trials, law, level()), std::move(name), hits, trials, law);
}

Statistic furthest_rate_statistic(const std::function<std::string(std::size_t)>& name,
                                  const std::vector<std::uint64_t>& hits, std::uint64_t trials,
                                  RateLaw law) {
  const auto counts = static_cast<double>(hits.size());
  CountBand band = binomial_band(trials, law, level() / counts);
  band.false_failure *= counts;
  // Measured from the middle of the band, so that a count outside it always comes first.
  const auto [least, most] = std::minmax_element(hits.begin(), hits.end());
  const auto furthest = *least + *most < band.low + band.high ? least : most;
  return rate_in(band, name(static_cast<std::size_t>(furthest - hits.begin())), *furthest, trials,
                 law);
}

Statistic exact_statistic(std::string name, double observed, double expected,
                          std::uint64_t trials) {
  return {std::move(name), observed, expected, expected, expected, trials};
}

Statistic mean_statistic(std::string name, double total, std::uint64_t trials,
                         const IndependentSum& law) {
  const SumBand band = law.band(level());
  Statistic statistic = mean_in(band, std::move(name), total, trials);
  statistic.power = law.power(band.high);
  return statistic;
}

Statistic mean_statistic(std::string name, double total, std::uint64_t trials,
                         const IndependentSum& lowest, const IndependentSum& highest) {
  SumBand band = highest.band(level());
  band.low = lowest.band(level()).low;
  band.false_failure = level();
  Statistic statistic = mean_in(band, std::move(name), total, trials);
  statistic.power = highest.power(band.high);
  return statistic;
}

}  // namespace grader
