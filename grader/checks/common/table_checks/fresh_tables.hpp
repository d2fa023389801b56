#pragma once

// Laws that are measured with one trial in each of many fresh tables. The calls on one table share
// its luck, but two tables share nothing.

#include <string>

#include "bulk/table_builds.hpp"
#include "report/report.hpp"

namespace grader {

using TableBuilder = BuildRecords (*)(const BuildPlan&);

// Exactly plan.builds records, with seeds from the check's sampler.
BuildRecords sample_builds(TableBuilder build, BuildPlan plan);

// How a correct solution's cost relates to a distribution.
enum class Fit { exact, ceiling };

// The mean of `cost` over the records. Entry k of `pmf` is the chance of a cost of k.
Statistic mean_cost(const std::string& name, const BuildRecords& records,
                    const std::function<double(const BuildRecord&)>& cost,
                    const std::vector<double>& pmf, Fit fit);

}  // namespace grader
