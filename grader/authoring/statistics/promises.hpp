#pragma once

// Every band keeps two promises (docs/statistics.md). It is fair: a correct solution falls outside
// it with a chance of at most level(). And it is sharp: it catches a rate that is too high, as the
// constants below say.

namespace grader {

// A rate of `sharp_factor` times the law is caught with a chance of at least `sharp_power`.
inline constexpr double sharp_factor = 1.25;
inline constexpr double sharp_power = 0.999;

}  // namespace grader
