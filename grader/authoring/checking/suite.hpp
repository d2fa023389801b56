#pragma once

// The other side of check.hpp: lists the registered checks, and runs them.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checking/check.hpp"
#include "checking/places.hpp"

namespace grader {

// The public checks in their order, then the hidden ones.
std::vector<CheckSpec> checks_of(const std::string& exercise);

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
  std::function<std::optional<Failure>()> mishap = {};
  std::function<void(const std::string& name)> begin = {};
  std::function<void(const std::string& name, Outcome)> end = {};
  // Only whether a check fails is wanted: run none after it, and seek no short reproduction.
  bool until_first_failure = false;

  // For checking/places.hpp.
  bool explains = true;
  std::function<std::vector<Frames>(const std::vector<std::uint64_t>&)> frames_at = {};
  std::vector<SolutionText> texts = {};
  // For checking/trial.hpp.
  std::function<void()> begin_trial = {};
  std::function<void(bool passed)> end_trial = {};
};

// GoogleTest's state is global, so call this once in a process.
void run_suite(const SuiteRun& run);

}  // namespace grader
