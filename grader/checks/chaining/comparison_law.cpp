#include "checks/chaining/comparison_law.hpp"

#include <fmt/core.h>

#include "checking/check.hpp"
#include "statistics/lookup_laws.hpp"
#include "table_checks/fresh_tables.hpp"

namespace grader {

// One hit for each table, as a list may be reordered by it. Sorted lists shorten a miss.
void expect_comparison_law() {
  constexpr std::size_t n = 12;
  constexpr std::size_t m = 6;
  const BuildRecords tables = sample_builds(
      build_chained_tables, {{.capacity = m, .max_load = 2, .grow = false}, n, 1000, 1});
  const std::string setting = fmt::format("in fresh tables, {} keys in {} buckets", n, m);
  const auto hit = [](const BuildRecord& it) { return static_cast<double>(it.hits.comparisons); };
  const auto miss = [](const BuildRecord& it) { return static_cast<double>(it.miss.comparisons); };
  expect_in_band(mean_cost("comparisons for a hit " + setting, tables, hit, chaining_hit_pmf(n, m),
                           Fit::exact),
                 "Does find walk the list from its head?",
                 "Does find go on after it has met the key?");
  expect_in_band(mean_cost("comparisons for a miss " + setting, tables, miss,
                           chaining_miss_pmf(n, m), Fit::ceiling),
                 {}, "Does find read any list but the key's own?");
}

}  // namespace grader
