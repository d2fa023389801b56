#pragma once

#include "explain/signs.hpp"

namespace grader {

// For each line of the listing, a guess at the chance that the mistake is there. They add up to 1,
// unless no line is possible.
std::vector<double> chances_of(const std::vector<Signs>& signs);

// Adds the likeliest lines to `named` until it has most_places. A line in a function that has none
// yet is preferred, since a student who reads the right function will often see the mistake.
void add_suspects(std::vector<std::size_t>& named, const std::vector<double>& chances,
                  const Listing& listing);

// The strongest reason to look at that line, as a Place's role. It states only what was seen.
std::string reason_to_suspect(const Signs& signs, const Listing::Line& line,
                              const LineSpectrum& runs, std::size_t passing_trials);

}  // namespace grader
