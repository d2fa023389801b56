#pragma once

// Bands for a sum of independent variables, from Chernoff's bound: for every t > 0,
// P(S >= s) <= E[e^(tS)] / e^(ts), and likewise below.

#include <cstdint>
#include <functional>
#include <vector>

namespace grader {

// One random variable, as far as the bound needs to know it.
struct Variable {
  double mean = 0;
  double least = 0;
  double most = 0;  // may be infinite
  // ln E[e^(tX)], or an upper bound on it.
  std::function<double(double t)> cumulant;

  // It is first + i * step with probability pmf[i].
  static Variable from_pmf(const std::vector<double>& pmf, double first = 0, double step = 1);
  // The number of tries up to and including the first success.
  static Variable geometric(double success);
  // Any variable with this mean and range.
  static Variable bounded(double mean, double least, double most);
  // Also with at most this variance: Bennett's bound, of which Bernstein's is a weaker form.
  static Variable bounded(double mean, double least, double most, double variance);
};

struct SumBand {
  double expected = 0;
  double low = 0;  // ends included
  double high = 0;
  double false_failure = 0;  // 0 if the band holds all that the sum can be
};

class IndependentSum {
 public:
  IndependentSum() = default;
  IndependentSum(Variable variable, std::uint64_t copies) { add(std::move(variable), copies); }

  void add(Variable variable, std::uint64_t copies = 1);

  // With at most level / 2 in each tail.
  SumBand band(double level) const;

  // The chance, at least, that `sharp_factor` times this sum is above `high`.
  double power(double high) const;

 private:
  struct Term {
    Variable variable;
    double copies = 1;
  };

  double total(double Variable::*field) const;
  double cumulant(double t) const;

  std::vector<Term> terms_;
};

}  // namespace grader
