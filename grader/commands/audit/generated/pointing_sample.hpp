#pragma once

#include "audit/generated/fates.hpp"
#include "audit/sections.hpp"

namespace grader {

// Pointing needs a whole grading, so it is measured on this many mutants of each exercise.
inline constexpr std::size_t pointed_per_exercise = 8;

// Of each exercise's mutants that were caught, those with the lowest keys.
std::vector<Sample> pointing_sample(const Population& population, const std::vector<Fate>& fates);

// The figures of pointing(), for the trials of that sample. They are never a finding.
Section generated_pointing(const std::vector<Trial>& trials);

}  // namespace grader
