#include "statistics/choice_laws.hpp"

#include <cmath>
#include <map>

namespace grader {

std::vector<double> longest_chain_pmf(std::size_t n, std::size_t m, unsigned choices) {
  // Entry i counts the buckets with at least i keys. These counts are a Markov chain.
  using Profile = std::vector<std::size_t>;
  const auto all_choices_reach = [&](const Profile& profile, std::size_t length) {
    if (length == profile.size()) return 0.0;
    return std::pow(static_cast<double>(profile[length]) / static_cast<double>(m), choices);
  };
  std::map<Profile, double> chances{{Profile{m}, 1.0}};
  for (std::size_t key = 0; key < n; ++key) {
    std::map<Profile, double> next;
    for (const auto& [profile, chance] : chances) {
      for (std::size_t length = 0; length < profile.size(); ++length) {
        const double joins =
            all_choices_reach(profile, length) - all_choices_reach(profile, length + 1);
        if (joins <= 0) continue;
        Profile grown = profile;
        if (length + 1 == grown.size()) grown.push_back(0);
        ++grown[length + 1];
        next[std::move(grown)] += chance * joins;
      }
    }
    chances = std::move(next);
  }
  std::vector<double> pmf(n + 1);
  for (const auto& [profile, chance] : chances) pmf[profile.size() - 1] += chance;
  return pmf;
}

}  // namespace grader
