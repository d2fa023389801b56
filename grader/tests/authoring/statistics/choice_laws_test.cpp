#include "statistics/choice_laws.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace grader {
namespace {

// Goes through all m^(2n) ways in which n keys can get their two buckets.
template <typename Prefers>
std::vector<double> counted_pmf(std::size_t n, std::size_t m, Prefers tie_goes_to_first) {
  std::size_t ways = 1;
  for (std::size_t key = 0; key < n; ++key) ways *= m * m;
  std::vector<double> pmf(n + 1);
  for (std::size_t way = 0; way < ways; ++way) {
    std::vector<std::size_t> lengths(m);
    for (std::size_t key = 0, digits = way; key < n; ++key, digits /= m * m) {
      const std::size_t a = digits % m;
      const std::size_t b = digits / m % m;
      const bool first =
          lengths[a] == lengths[b] ? tie_goes_to_first(a, b) : lengths[a] < lengths[b];
      ++lengths[first ? a : b];
    }
    pmf[*std::max_element(lengths.begin(), lengths.end())] += 1 / static_cast<double>(ways);
  }
  return pmf;
}

TEST(LongestChain, with_two_choices_matches_a_full_count_however_ties_are_broken) {
  const std::vector<double> law = longest_chain_pmf(5, 3, 2);
  for (const auto& counted : {counted_pmf(5, 3, [](std::size_t, std::size_t) { return true; }),
                              counted_pmf(5, 3, std::less<>())}) {
    ASSERT_EQ(law.size(), counted.size());
    for (std::size_t s = 0; s < law.size(); ++s) EXPECT_NEAR(law[s], counted[s], 1e-10) << s;
  }
}

TEST(LongestChain, with_one_choice_gives_the_birthday_problem) {
  EXPECT_NEAR(longest_chain_pmf(23, 365, 1).at(1), 0.4927, 1e-4);
}

}  // namespace
}  // namespace grader
