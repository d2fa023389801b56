#pragma once

#include "checks/bloom/filter_steps.hpp"

namespace grader {

// A rule for all the functions of a filter: ideal, or one that makes keys share their places.
hashlab::HashRule any_filter_rule();

// One generated scenario: a Bloom filter of this kind, and up to two more that are like it or not,
// with keys from one pool and calls that interleave. Only if `mixed` may they be of the other kind.
void expect_generated_filters(Functions functions, bool mixed);

}  // namespace grader
