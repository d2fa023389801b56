#pragma once

// Judges calls of the four fixed hash functions.

#include "bulk/fixed_hashes.hpp"

namespace grader {

// A wrong value is reported for as short a text as still shows it, with a hint.
void expect_hash(FixedHashCall call);

// In bulk and in order, so that what one call leaves behind for the next shows too.
void expect_hashes(const std::vector<FixedHashCall>& calls);

// For a text that is too long to shrink.
void expect_long_hash(const FixedHashCall& call);

}  // namespace grader
