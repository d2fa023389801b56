#pragma once

#include <optional>

#include "report/report.hpp"

namespace grader {

// The verdicts of `saved`, a staff report, under the points, weights, titles, visibility and
// feedback levels of `blank`, which is blank_report() of today's assignment. Nothing if that has a
// check with no verdict in `saved`: the upload must then be graded again.
std::optional<Report> rescored(const Report& saved, Report blank);

}  // namespace grader
