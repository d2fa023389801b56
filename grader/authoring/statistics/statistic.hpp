#pragma once

// Figures for expect_in_band(), with bands at the running check's level().

#include <functional>
#include <string>
#include <vector>

#include "report/report.hpp"
#include "statistics/binomial.hpp"
#include "statistics/chernoff.hpp"

namespace grader {

// How many trials rate_statistic() needs to keep both promises.
std::uint64_t trials_needed(RateLaw law);

// The share of independent trials that hit.
Statistic rate_statistic(std::string name, std::uint64_t hits, std::uint64_t trials, RateLaw law);

// Of several counts with one law, the one furthest from it; `name` is given its index. They share
// the level, so they may depend on each other in any way.
Statistic furthest_rate_statistic(const std::function<std::string(std::size_t)>& name,
                                  const std::vector<std::uint64_t>& hits, std::uint64_t trials,
                                  RateLaw law);

// A figure that leaves nothing to chance, such as a count over a whole family.
Statistic exact_statistic(std::string name, double observed, double expected, std::uint64_t trials);

// total / trials, where a correct solution's total is distributed as `law`.
Statistic mean_statistic(std::string name, double total, std::uint64_t trials,
                         const IndependentSum& law);

// For a total whose law depends on a choice that the contract leaves open: it is stochastically at
// least `lowest` and at most `highest`. The mean of `highest` is shown as the expected value.
Statistic mean_statistic(std::string name, double total, std::uint64_t trials,
                         const IndependentSum& lowest, const IndependentSum& highest);

}  // namespace grader
