#pragma once

#include "statistics/chernoff.hpp"

namespace grader {

// How many of n keys must be left out, when each has a uniform nest in each of two tables of m
// cells. The mean is exact. docs/statistics.md derives it, and the bound on the tails.
Variable surplus_law(std::size_t m, std::size_t n);

}  // namespace grader
