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
  fs::path file;
  std::size_t reports = 0;
  std::vector<std::string> notes = {};
};

// Writes it into the folder, from the reports that are there. Writes nothing if neither the export
// nor the sheet is of a platform that takes such a zip.
std::optional<FeedbackZip> write_feedback_zip(const ClassExport& exported,
                                              const ClassResults& results,
                                              const BatchFolder& folder, bool has_worksheet);

}  // namespace grader
