#pragma once

#include "teller.hpp"

namespace hashlab::checks {

// The JSON that replay/viewer.js reads, ending in the failure with this message. Of a long history
// it has the end, and the steps round the story's. Empty if no storage was used, or if it would
// still be too large.
std::string replay_of(const History& history, const Story& story, const std::string& message);

}  // namespace hashlab::checks
