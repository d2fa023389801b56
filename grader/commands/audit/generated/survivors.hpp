#pragma once

#include "audit/generated/fates.hpp"
#include "audit/sections.hpp"

namespace grader {

// The counts for each exercise; the survivors that have no reason, ready to paste into the
// survivors file; and that file's stale entries. `fates` has one for each mutant.
std::vector<Section> judge_generated(const Population& population, const std::vector<Fate>& fates);

}  // namespace grader
