#pragma once

#include <optional>
#include <string>

#include "batch/earlier_runs.hpp"
#include "batch/export/class_export.hpp"
#include "batch/folder.hpp"
#include "batch/results.hpp"
#include "gradebook/gradebook.hpp"

namespace grader {

// Writes the files that are about the whole class, and gives the summary for the terminal.
std::string gather_class(const ClassResults& results, const ClassExport& exported,
                         const std::optional<Gradebook>& gradebook, const EarlierRuns& earlier,
                         const std::vector<ExerciseId>& exercises, const BatchFolder& folder);

}  // namespace grader
