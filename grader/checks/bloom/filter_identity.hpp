#pragma once

// Whether a filter is the named algorithm at all, and answers from its words. These checks excuse
// any one broken detail: other positions, a size, a spare draw, a scan, or a further array.

#include "checks/bloom/filter_steps.hpp"

namespace grader {

void expect_bloom_identity(Functions functions);

void expect_cuckoo_filter_identity();

}  // namespace grader
