#include "table_checks/fresh_tables.hpp"

#include <algorithm>

#include "checking/check.hpp"
#include "statistics/statistic.hpp"

namespace grader {

BuildRecords sample_builds(TableBuilder build, BuildPlan plan) {
  // Each call is brief, so that slow code stays far from the limit on the clock.
  constexpr std::uint64_t builds_in_a_call = 125;
  const std::uint64_t wanted = plan.builds;
  BuildRecords records;
  while (records.size() < wanted) {
    plan.builds = std::min(builds_in_a_call, wanted - records.size());
    plan.seed = sampler().next();
    BuildRecords some = build(plan);
    some.resize(plan.builds);
    records.insert(records.end(), some.begin(), some.end());
  }
  return records;
}

Statistic mean_cost(const std::string& name, const BuildRecords& records,
                    const std::function<double(const BuildRecord&)>& cost,
                    const std::vector<double>& pmf, Fit fit) {
  double total = 0;
  for (const BuildRecord& record : records) total += cost(record);
  const IndependentSum law(Variable::from_pmf(pmf), records.size());
  // A table that draws again counts for less than it would have, so then only the ceiling holds.
  const bool is_exact = fit == Fit::exact && std::ranges::none_of(records, &BuildRecord::rehashed);
  if (is_exact) return mean_statistic(name, total, records.size(), law);
  const IndependentSum nothing(Variable::from_pmf({1}), records.size());
  return mean_statistic(name + " (the law is a ceiling)", total, records.size(), nothing, law);
}

}  // namespace grader
