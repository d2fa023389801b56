#include "checks/probing/probe_laws.hpp"

#include <fmt/core.h>

#include "checking/check.hpp"
#include "statistics/lookup_laws.hpp"
#include "table_checks/fresh_tables.hpp"

namespace grader {
namespace {

// The order within a run changes what one hit costs, but not the mean over a table's keys. By
// Jensen's inequality, that mean stays within the band for one key that was never moved.
void expect_probe_law(TableBuilder build,
                      std::vector<double> (*miss_pmf)(std::size_t, std::size_t)) {
  constexpr std::size_t n = 9;
  constexpr std::size_t m = 12;
  const BuildRecords tables =
      sample_builds(build, {{.capacity = m, .max_load = 1, .grow = false}, n, 1000, n});
  const std::string setting = fmt::format("in fresh tables, {} keys in {} cells", n, m);
  const auto hit = [](const BuildRecord& it) { return static_cast<double>(it.hits.probes) / n; };
  const auto miss = [](const BuildRecord& it) { return static_cast<double>(it.miss.probes); };
  expect_in_band(mean_cost("probes for a hit " + setting, tables, hit, linear_probing_hit_pmf(n, m),
                           Fit::exact),
                 "Does find start at the key's home, and read one cell after another?",
                 "Does find go on after it has met the key?");
  // A miss may end sooner, for instance at the longest probe of any insertion.
  expect_in_band(
      mean_cost("probes for a miss " + setting, tables, miss, miss_pmf(n, m), Fit::ceiling), {},
      "What is the first cell that shows the key to be absent?");
}

}  // namespace

void expect_linear_probing_law() {
  expect_probe_law(build_linear_probing_tables, linear_probing_miss_pmf);
}

void expect_robin_hood_law() { expect_probe_law(build_robin_hood_tables, robin_hood_miss_pmf); }

}  // namespace grader
