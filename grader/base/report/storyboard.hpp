#pragma once

#include <nlohmann/json_fwd.hpp>

#include "report/page.hpp"

namespace grader {

// A replay for a reader without scripts, or on paper: the last few calls, each with its steps and
// the cells that it left. Throws nlohmann::json::exception if the replay is malformed.
PageData storyboard_of(const nlohmann::json& replay);

}  // namespace grader
