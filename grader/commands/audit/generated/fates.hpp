#pragma once

#include "audit/generated/population.hpp"
#include "audit/trials.hpp"

namespace grader {

// What became of a generated mutant.
struct Fate {
  enum class Kind { not_judged, does_not_compile, same_code, caught, survives };

  Kind kind = Kind::not_judged;
  // The check that caught it, or why it was not judged.
  std::string detail = {};
};

// One for each mutant. Each is graded up to its first failed check, and the cache remembers the
// result. `originals` are the trials of population.originals: if one of them lost a mark, a loss
// would prove nothing about its mutants, and they are not judged.
std::vector<Fate> grade_generated(const Assignment& assignment, const Population& population,
                                  const std::vector<Trial>& originals, const GradeOptions& options);

}  // namespace grader
