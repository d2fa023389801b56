#pragma once

#include <string>

#include "compile/build.hpp"
#include "sandbox/tool_run.hpp"

namespace grader {

// What to tell the student about a step that failed: its first errors, or the limit that it hit.
std::string explain_failure(const ToolResult& result, const Limits& limits);

// The first of the student's lines that an error is on, or that asked for the faulty template.
std::optional<SourceLine> first_own_error(const std::string& errors, const Solution& solution);

std::string explain_hook(const std::string& symbol);

}  // namespace grader
