#pragma once

// The other side of check.hpp: runs the checks.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checking/catalog.hpp"
#include "checking/places.hpp"

namespace grader {

struct Outcome {
  std::optional<Failure> failure;
  std::vector<Statistic> statistics;
};

// 1e-9 for a whole submission, shared among more statistics than any assignment has. An audit adds
// up the chances that were really used.
inline constexpr double default_level = 1e-9 / 250;

struct SuiteRun {
  std::string exercise;
  std::vector<std::string> names;
  std::string seed;
  double level = default_level;

  // Before each check, and whenever one asks for it.
  std::function<void()> restart = {};
  // What has gone wrong with the student's program since then, even if the check did not notice:
  // a crash in a destructor, or unwritten code where an exception was expected.
  std::function<std::optional<Failure>()> pending_failure = {};
  // The last exception that it threw. That fails only a check which did not expect it.
  std::function<std::optional<Failure>()> last_exception = {};
  std::function<void(const std::string& name)> begin = {};
  std::function<void(const std::string& name, Outcome)> end = {};
  // Only whether a check fails is wanted: run none after it, and seek no short reproduction.
  bool until_first_failure = false;
  // A check from a course folder may use so much CPU time itself. Then SIGPROF ends the process.
  unsigned check_seconds = 10;

  // For checking/places.hpp.
  bool explains = true;
  std::function<std::vector<Frames>(const std::vector<std::uint64_t>&)> frames_at = {};
  std::vector<SolutionText> texts = {};
  // For checking/trial.hpp.
  std::function<void()> begin_trial = {};
  std::function<void(bool passed)> end_trial = {};
};

// It takes over GoogleTest and standard output, so it needs a process of its own.
void run_suite(const SuiteRun& run);

// For a course: `draw` gives a picture of the solution's data, to go with a failed assertion. It
// returns true so that it can initialise a variable.
bool set_picture_source(std::function<std::string()> draw);

}  // namespace grader
