#pragma once

#include <optional>
#include <string>

#include "engine/engine.hpp"

namespace grader {

// Either a report, or why the upload held nothing to grade, in words for the student.
struct GradingAttempt {
  std::optional<Report> report;
  std::string refusal;
};

// Reads and grades the upload in a process of its own, within limits.total_seconds for both. So a
// crash, a hang or the kernel's memory killer leaves the caller alive, with a GraderFault to
// report.
GradingAttempt attempt_grading(const fs::path& upload, const Assignment& assignment,
                               const GradeOptions& options);

}  // namespace grader
