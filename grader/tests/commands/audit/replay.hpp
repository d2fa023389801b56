#pragma once

#include <string>
#include <vector>

#include "audit/trials.hpp"

namespace grader {

// Does what a student would do with each reproduction in these trials, which are of one exercise
// and start with its reference: pastes it into my_tests.cpp, builds that with no grader, and runs
// it. Returns a complaint for each that passes on its mutant, or fails on the reference.
std::vector<std::string> replay_reproductions(const std::vector<Trial>& trials);

}  // namespace grader
