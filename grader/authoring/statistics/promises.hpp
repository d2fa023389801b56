#pragma once

// Every band is derived from two promises (docs/statistics.md). Fair: a correct solution falls
// outside it with a chance of at most level(). Sharp: the one below.

namespace grader {

// A rate of `sharp_factor` times the law is caught with a chance of at least `sharp_power`.
inline constexpr double sharp_factor = 1.25;
inline constexpr double sharp_power = 0.999;

}  // namespace grader
