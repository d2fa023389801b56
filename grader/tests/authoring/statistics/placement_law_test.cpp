#include "statistics/placement_law.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>

namespace grader {
namespace {

// By Hall's theorem, the keys fit unless some set of cells is all that more keys than that can
// take.
bool fits_by_hall(std::size_t choices, std::size_t n, std::size_t m) {
  for (unsigned cells = 0; cells < 1U << m; ++cells) {
    int confined = 0;
    for (std::size_t key = 0, rest = choices; key < n; ++key, rest /= m * m) {
      confined += static_cast<int>(cells >> rest % m & cells >> rest / m % m & 1);
    }
    if (confined > std::popcount(cells)) return false;
  }
  return true;
}

TEST(PlacementLaw, MatchesACountOverAllChoices) {
  for (std::size_t m = 1; m <= 4; ++m) {
    for (std::size_t n = 0; n <= m; ++n) {
      const double all = std::pow(m, 2 * n);
      double fitting = 0;
      for (std::size_t choices = 0; choices < static_cast<std::size_t>(all); ++choices) {
        fitting += fits_by_hall(choices, n, m) ? 1 : 0;
      }
      EXPECT_NEAR(placement_chance(n, m), fitting / all, 1e-12) << n << " keys in " << m;
    }
  }
}

}  // namespace
}  // namespace grader
