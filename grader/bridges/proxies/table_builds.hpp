#pragma once

#include "bridges/proxies/table.hpp"
#include "bulk/table_builds.hpp"

namespace grader::wire {

template <>
inline constexpr auto fields<BuildPlan> = std::tuple(&BuildPlan::options, &BuildPlan::keys,
                                                     &BuildPlan::builds, &BuildPlan::hits,
                                                     &BuildPlan::seed);
template <>
inline constexpr auto fields<LookupWork> = std::tuple(&LookupWork::probes,
                                                      &LookupWork::comparisons);
template <>
inline constexpr auto fields<BuildRecord> = std::tuple(&BuildRecord::rehashed,
                                                       &BuildRecord::last_moves, &BuildRecord::hits,
                                                       &BuildRecord::miss);

}  // namespace grader::wire
