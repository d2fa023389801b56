#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "sandbox/resources.hpp"

namespace grader {

// The platform's time limit in seconds, if TIMEOUT_SECONDS holds one.
std::optional<double> platform_timeout();

// Lowers the limits to what the container can give, so that hashlab stops a runaway before the
// platform stops hashlab. Returns a note for staff on each that was lowered.
std::vector<std::string> fit_limits(Limits& limits, const Allowance& available,
                                    std::optional<double> timeout);

// Takes all access by other users away from what a student's code must not see or change. Returns
// a note for staff on each path where that failed.
std::vector<std::string> close_to_others(const fs::path& root);

}  // namespace grader
