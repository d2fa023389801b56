#pragma once

#include <functional>
#include <string>

#include "engine/engine.hpp"
#include "gradescope/results.hpp"
#include "support/workers.hpp"

namespace grader {

// One run in a folder laid out as /autograder is. From construction on, results/results.json is
// valid, and until the run succeeds it reports a fault of the grader. So whatever is thrown, and
// whoever kills the process, the student is told the truth.
class Autograder {
 public:
  // For what only staff may read.
  using Log = std::function<void(const std::string& text)>;

  // Throws InputError if `root` is no folder, or the results cannot be written.
  Autograder(fs::path root, Log log);

  RunOutcome run(Assignment assignment, const GradeOptions& options);

 private:
  ResultsHead head(RunOutcome outcome, double score, const std::string& summary) const;
  void publish(const std::string& results) const;
  void tell_staff(const std::vector<std::string>& notes) const;

  fs::path root_;
  Log log_;
  Clock::time_point start_ = Clock::now();
  Metadata metadata_;
};

}  // namespace grader
