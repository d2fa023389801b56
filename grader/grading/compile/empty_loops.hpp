#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace grader {

// g++ puts no call of the step counter in a basic block that is empty, so `while (true) {}` would
// take no steps. This adds the call to each such loop. Nothing if the assembly has none.
std::optional<std::string> with_empty_loops_counted(std::string_view assembly);

}  // namespace grader
