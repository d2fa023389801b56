#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/results.hpp"
#include "gradebook/gradebook.hpp"

namespace grader {

// The class at a glance, for the staff. Its links are relative to the batch folder.
std::string index_page(const ClassResults& results, const std::vector<std::string>& export_notes,
                       const std::optional<FilledGradebook>& gradebook);

}  // namespace grader
