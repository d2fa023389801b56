#pragma once

#include <string>
#include <string_view>

#include "report/report.hpp"

namespace grader {

// Report format 1.
std::string to_json(const Report& report);

// The inverse of to_json. Throws InputError if the text is not a report that this version can read.
Report report_from_json(std::string_view text);

}  // namespace grader
