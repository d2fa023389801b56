#pragma once

#include "checks/fks/builds.hpp"

namespace grader {

// One generated scenario: a table of this kind, and up to two more, with keys from one pool and
// lookups that interleave. Only if `mixed` may they be of the other kind.
void expect_generated_tables(Levels levels, bool mixed);

}  // namespace grader
