#pragma once

#include "checks/fks/builds.hpp"

namespace grader {

// Fails unless the table is perfect hashing at all, and answers from its cells. It excuses any one
// broken detail: a size, a bound, a spare draw, a scan, or a further array.
void expect_perfect_hashing(Levels levels);

// Runs `body` with only the answers judged, and then that identity check.
void judge_static_answers(Levels levels, void (*body)(Levels));

}  // namespace grader
