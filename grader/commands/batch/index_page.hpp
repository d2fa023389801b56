#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/results.hpp"
#include "gradebook/gradebook.hpp"
#include "support/streamed_file.hpp"

namespace grader {

// The class at a glance, for the staff. Its links are relative to the batch folder.
void write_index_page(const ClassResults& results, const std::vector<std::string>& export_notes,
                      const std::optional<FilledGradebook>& gradebook, const ByteSink& sink);

}  // namespace grader
