#pragma once

#include <cstddef>

namespace grader {

// The chance that n keys can each have a cell of their own among m, when each key may take either
// of two independent, uniform cells, which may be the same. Exact, for n <= m <= 100.
double placement_chance(std::size_t n, std::size_t m);

}  // namespace grader
