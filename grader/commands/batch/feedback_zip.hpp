#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/export/class_export.hpp"
#include "batch/folder.hpp"
#include "batch/results.hpp"

namespace grader {

// The students' reports, named so that the platform gives each to its student.
struct FeedbackZip {
  std::string platform;
  std::string bytes;
  std::size_t reports = 0;
  std::vector<std::string> notes = {};
};

// From the reports that are in the folder. Nothing if neither the export nor the sheet is of a
// platform that takes such a zip.
std::optional<FeedbackZip> feedback_zip(const ClassExport& exported, const ClassResults& results,
                                        const BatchFolder& folder, bool has_worksheet);

}  // namespace grader
