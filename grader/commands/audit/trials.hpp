#pragma once

#include <string>
#include <vector>

#include "audit/samples.hpp"
#include "engine/engine.hpp"

namespace grader {

// One sample, graded on its own exercise.
struct Trial {
  const Sample* sample = nullptr;
  std::string seed;
  std::vector<CheckResult> checks = {};

  // The checks that it did not pass.
  std::vector<const CheckResult*> losses() const;
  // Of the checks whose ids start with one of the prefixes; with none, of all.
  double score(const std::vector<std::string>& prefixes = {}) const;
  double max_score(const std::vector<std::string>& prefixes = {}) const;
};

// A trial refers to its sample, so the samples must outlive it. Both functions run options.jobs
// trials at once, report each to options.progress, and throw GraderFault if one cannot be graded.

// Every sample once, under all its exercise's checks.
std::vector<Trial> grade_samples(const Assignment& assignment, const std::vector<Sample>& samples,
                                 GradeOptions options);

// Each correct sample in `graded`, `seeds` times, at options.level, and under all its checks unless
// options.only_statistical. No two trials share a seed, so they are independent.
std::vector<Trial> repeat_correct_samples(const Assignment& assignment,
                                          const std::vector<Trial>& graded, unsigned seeds,
                                          GradeOptions options);

}  // namespace grader
