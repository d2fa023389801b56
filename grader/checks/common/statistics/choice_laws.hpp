#pragma once

#include <cstddef>
#include <vector>

namespace grader {

// Entry s is the chance that the longest chain has s keys, when each of n keys joins the shortest
// of `choices` buckets, picked at random from m. How ties are broken makes no difference to it.
// The work grows as the number of partitions of n, so n should be at most about 40.
std::vector<double> longest_chain_pmf(std::size_t n, std::size_t m, unsigned choices);

}  // namespace grader
