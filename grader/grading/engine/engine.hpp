#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "intake/submission.hpp"
#include "report/report.hpp"

namespace grader {

struct Progress {
  std::size_t done = 0;  // exercises
  std::size_t total = 0;
  std::string exercise;  // the one that has just been graded
};

struct GradeOptions {
  std::string seed;
  // Ids of parts, exercises or checks. Empty means all; otherwise the report holds only these.
  std::vector<std::string> only = {};
  unsigned jobs = 1;
  bool use_cache = true;
  bool recall_verdicts = true;  // from the cache, as well as builds
  bool confined = true;
  // Only the checks that sample, at this chance of a false failure for each statistic: for audits.
  bool only_statistical = false;
  std::optional<double> level = {};
  std::function<void(const Progress&)> progress = {};
};

// The seed that the assignment sets, or else a fixed one, so that regrading changes nothing.
std::string default_seed(const Assignment& assignment);

// Proves that this host can compile, confine and run a known-good program. Throws GraderFault if
// not. grade() calls it; it does its work once, also for the processes forked afterwards.
void prepare_host(const Assignment& assignment, const GradeOptions& options);

// Returns within the assignment's limits.total_seconds, whatever the submission does. Throws
// InputError for an id in `only` that names nothing, and GraderFault if nothing can be graded.
Report grade(const Assignment& assignment, const Submission& submission,
             const GradeOptions& options);

// Every check with its points, all `skipped`: what grade() would fill in.
Report blank_report(const Assignment& assignment, const std::vector<std::string>& only = {});

}  // namespace grader
