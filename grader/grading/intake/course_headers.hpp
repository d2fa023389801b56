#pragma once

// The course's public headers, by their names below <hashlab/...>.

#include <string>
#include <vector>

#include "support/overlay.hpp"

namespace grader {

// That header, after all that it includes, directly or not. `include` holds the folder hashlab/.
std::vector<std::string> headers_reached_from(const std::string& header, const Overlay& include);

// The few that any course may use, which bring nothing of the built-in course's subject with them.
bool is_basic_header(const std::string& header);

}  // namespace grader
