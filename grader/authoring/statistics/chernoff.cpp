#include "statistics/chernoff.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "statistics/promises.hpp"

namespace grader {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

struct Atom {
  double value;
  double probability;
};

// The largest exponent is taken out of the sum, so that no term overflows.
double cumulant_of(const std::vector<Atom>& atoms, double t) {
  const double largest = t * (t > 0 ? atoms.back() : atoms.front()).value;
  double sum = 0;
  for (const Atom& atom : atoms) sum += atom.probability * std::exp(t * atom.value - largest);
  return largest + std::log(sum);
}

// The least value over t > 0 of a function that falls and then rises, perhaps to infinity. Every t
// gives a true bound, so a rough search can only widen a band.
double least_value(const std::function<double(double)>& bound) {
  const double ratio = (std::sqrt(5.0) - 1) / 2;
  const auto at = [&](double log_t) { return bound(std::exp(log_t)); };
  double low = -18;
  double high = 9;
  double left = at(high - ratio * (high - low));
  double right = at(low + ratio * (high - low));
  while (high - low > 1e-3) {
    if (left <= right) {
      high = low + ratio * (high - low);
      right = left;
      left = at(high - ratio * (high - low));
    } else {
      low = high - ratio * (high - low);
      left = right;
      right = at(low + ratio * (high - low));
    }
  }
  return std::min(left, right);
}

}  // namespace

Variable Variable::from_pmf(const std::vector<double>& pmf, double first, double step) {
  std::vector<Atom> atoms;
  double mean = 0;
  for (std::size_t i = 0; i < pmf.size(); ++i) {
    if (pmf[i] <= 0) continue;
    atoms.push_back({first + step * static_cast<double>(i), pmf[i]});
    mean += atoms.back().value * pmf[i];
  }
  return {mean, atoms.at(0).value, atoms.back().value,
          [atoms](double t) { return cumulant_of(atoms, t); }};
}

Variable Variable::geometric(double success) {
  if (success >= 1) return from_pmf({1}, 1);
  return {1 / success, 1, infinity, [success](double t) {
            const double again = (1 - success) * std::exp(t);
            return again < 1 ? std::log(success) + t - std::log1p(-again) : infinity;
          }};
}

Variable Variable::bounded(double mean, double least, double most) {
  return bounded(mean, least, most, infinity);
}

Variable Variable::bounded(double mean, double least, double most, double variance) {
  variance = std::min(variance, (most - mean) * (mean - least));
  if (variance <= 0) return from_pmf({1}, mean);
  // The worst case has two values, one of them the end of the range that t points to.
  const auto worst_case = [=](double end) {
    const double reach = end - mean;
    const double at_end = variance / (variance + reach * reach);
    std::vector<Atom> atoms{{mean - variance / reach, 1 - at_end}, {end, at_end}};
    if (reach < 0) std::swap(atoms[0], atoms[1]);
    return atoms;
  };
  return {mean, least, most, [up = worst_case(most), down = worst_case(least)](double t) {
            return cumulant_of(t > 0 ? up : down, t);
          }};
}

void IndependentSum::add(Variable variable, std::uint64_t copies) {
  if (copies > 0) terms_.push_back({std::move(variable), static_cast<double>(copies)});
}

SumBand IndependentSum::band(double level) const {
  const double surprise = std::log(2 / level);
  const double high = least_value([&](double t) { return (cumulant(t) + surprise) / t; });
  const double low = -least_value([&](double t) { return (cumulant(-t) + surprise) / t; });
  const double least = total(&Variable::least);
  const double most = total(&Variable::most);
  return {total(&Variable::mean), std::max(low, least), std::min(high, most),
          (low > least ? level / 2 : 0) + (high < most ? level / 2 : 0)};
}

double IndependentSum::power(double high) const {
  const double unnoticed = high / sharp_factor;
  const double log_miss = least_value([&](double t) { return cumulant(-t) + t * unnoticed; });
  return log_miss < 0 ? -std::expm1(log_miss) : 0;
}

double IndependentSum::total(double Variable::*field) const {
  double sum = 0;
  for (const Term& term : terms_) sum += term.copies * term.variable.*field;
  return sum;
}

double IndependentSum::cumulant(double t) const {
  double sum = 0;
  for (const Term& term : terms_) sum += term.copies * term.variable.cumulant(t);
  return sum;
}

}  // namespace grader
