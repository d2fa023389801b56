#include "statistics/surplus_law.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <hashlab/cuckoo/cuckoo_graph_contract.hpp>

namespace grader {
namespace {

// The surplus of every graph of n keys in two tables of m cells.
std::vector<double> all_surpluses(std::size_t m, std::size_t n) {
  std::size_t graphs = 1;
  for (std::size_t key = 0; key < n; ++key) graphs *= m * m;
  std::vector<double> surpluses;
  for (std::size_t number = 0; number < graphs; ++number) {
    hashlab::CuckooGraph graph{2 * m};
    for (std::size_t rest = number; graph.keys.size() < n; rest /= m * m) {
      graph.keys.push_back({rest % m, m + rest / m % m});
    }
    surpluses.push_back(static_cast<double>(hashlab::checks::surplus_keys(graph)));
  }
  return surpluses;
}

TEST(surplus_law, agrees_with_every_graph_of_a_small_size) {
  for (const auto& [m, n] : {std::pair{1U, 4U}, {2U, 2U}, {2U, 7U}, {3U, 5U}}) {
    const std::vector<double> surpluses = all_surpluses(m, n);
    const auto mean_of = [&](const auto& function) {
      double sum = 0;
      for (const double surplus : surpluses) sum += function(surplus);
      return sum / static_cast<double>(surpluses.size());
    };
    const Variable law = surplus_law(m, n);
    EXPECT_NEAR(law.mean, mean_of([](double surplus) { return surplus; }), 1e-9);
    for (const double t : {-2.0, -0.3, 0.3, 2.0}) {
      EXPECT_GE(law.cumulant(t),
                std::log(mean_of([t](double surplus) { return std::exp(t * surplus); })));
    }
  }
}

}  // namespace
}  // namespace grader
