#pragma once

#include <vector>

#include "batch/results.hpp"

namespace grader {

struct CauseGroup {
  FirstCause cause;                   // of a student who has the commonest heading
  std::vector<std::size_t> students;  // places in ClassResults::students
  double mean_loss = 0;
};

// The largest first, but work that was not attempted last: it shows no misunderstanding.
std::vector<CauseGroup> group_by_first_cause(const ClassResults& results);

}  // namespace grader
