#include "checks/cuckoo/rehash_law.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "checking/check.hpp"
#include "statistics/cuckoo_laws.hpp"
#include "statistics/statistic.hpp"
#include "table_checks/fresh_tables.hpp"

namespace grader {
namespace {

// The number of keys stays as m grows. At a fixed load the rate hardly falls until m is in the
// hundreds, where a thousand builds take longer than all the other checks.
constexpr std::size_t keys_in_a_build = 32;

// No walk that ends reaches this limit, in moves or in rounds, so the graph alone decides. And
// there are fewer than m^2 insertions.
BuildPlan fixed_size_builds(std::size_t n, std::size_t m, double max_load, std::uint64_t builds) {
  return {
      {.capacity = m, .max_load = max_load, .grow = false, .eviction_limit = 2 * n + 4}, n, builds};
}

void expect_rehash_rate(const std::string& setting, const BuildRecords& builds, RateLaw law) {
  const auto rehashes = std::ranges::count_if(builds, &BuildRecord::rehashed);
  Statistic rate = rate_statistic("rehash rate, " + setting, static_cast<std::uint64_t>(rehashes),
                                  builds.size(), law);
  // A rehash is too rare for this sample to promise any power. The same check also compares other
  // builds exactly with what their functions require.
  rate.power.reset();
  expect_in_band(rate, "Where do the keys go when no placement exists?",
                 "Do you rehash although the contract's rule for giving up has not been met?");
}

void expect_failure_law(TableBuilder build, unsigned stash, std::uint64_t builds,
                        std::initializer_list<std::size_t> sizes) {
  constexpr std::size_t n = keys_in_a_build;
  for (const std::size_t m : sizes) {
    expect_rehash_rate(fmt::format("{} keys in 2 x {} cells", n, m),
                       sample_builds(build, fixed_size_builds(n, m, 0.5, builds)),
                       RateLaw::exactly(cuckoo_failure(n, m, stash)));
  }
}

}  // namespace

void expect_rehash_law() { expect_failure_law(build_cuckoo_tables, 0, 1000, {32, 40, 64}); }

void expect_rehash_law_with_stash() {
  expect_failure_law(build_cuckoo_tables_with_one_stash_cell, 1, 2500, {32, 36, 48});
}

void expect_one_table_rehash_ceiling() {
  constexpr std::size_t n = 8;
  for (const std::size_t m : {32, 48, 96}) {
    expect_rehash_rate(fmt::format("{} keys in {} cells (the law is a ceiling)", n, m),
                       sample_builds(build_one_table_cuckoos, fixed_size_builds(n, m, 0.25, 2000)),
                       RateLaw::at_most(second_eviction_ceiling(n, m)));
  }
}

void expect_moves_ceiling() {
  constexpr std::uint64_t cap = 8;
  // A build that rehashed counts as the one move that any insertion makes.
  const auto moves = [](const BuildRecord& build) {
    return static_cast<double>(build.rehashed ? 1 : std::min(build.last_moves, +cap));
  };
  for (const std::size_t m : {10, 20}) {
    const std::size_t n = 2 * m / 5;
    expect_in_band(
        mean_cost(
            fmt::format("moves, up to {}, to insert into fresh tables at load 0.2, m = {}", cap, m),
            sample_builds(build_cuckoo_tables, fixed_size_builds(n + 1, m, 0.5, 1000)), moves,
            cuckoo_moves_ceiling(n, m, cap), Fit::ceiling),
        {}, "Does a walk end at the first free cell that it reaches?");
  }
}

}  // namespace grader
