#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/class_list.hpp"
#include "config/lateness.hpp"
#include "report/report.hpp"

// From an upload's report to each of its students' own, with lateness and the staff's adjustments.
namespace grader {

// One for a whole group, which has the latest of its members' extensions.
struct UploadTiming {
  std::optional<Lateness> lateness = {};  // nothing if either time is unknown
  std::optional<Timestamp> extension = {};
  bool lacks_time = false;  // there is a late policy and a due date, but no time to go by
  std::vector<std::string> concerns = {};
};

// `time` is that of the files that were graded, if the export has one for each file.
UploadTiming timing_of(const Upload& upload, const std::string& time, const Assignment& assignment,
                       const ClassAdjustments& adjustments);

Report personal_report(Report report, const Student& student, const UploadTiming& timing,
                       const Assignment& assignment, const ClassAdjustments& adjustments);

}  // namespace grader
