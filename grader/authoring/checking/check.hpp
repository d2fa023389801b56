#pragma once

// What a hidden suite is written with. A check is a GoogleTest test with a weight and a title, and
// the student's functions that it calls are proxies. Public tests are checks of weight 1.

#include <functional>
#include <string>
#include <vector>

#include "checking/failure.hpp"
#include "checking/sampler.hpp"
#include "report/report.hpp"

namespace grader {

struct CheckSpec {
  std::string exercise;
  std::string name;
  unsigned weight = 1;  // its share of the exercise's points
  std::string title;    // a plain fact about a correct solution
  bool statistical = false;
  bool is_public = false;
  // As "grader/checks/lists/ours.cpp:12", for one from a course folder. Empty for a built-in one.
  std::string place = {};
  // For a public test that GoogleTest does not call <exercise>.<name>: what it does call it.
  std::string kit_test = {};
};

// Registers a hidden check. It returns true so that it can initialise a variable.
bool add_check(CheckSpec spec, std::function<void()> body, const char* file = __builtin_FILE(),
               int line = __builtin_LINE());

// The running check's own sample, which depends on the run's seed and the check's name alone.
Sampler& sampler();

// The chance of a false failure that one statistic may have, both tails together.
double level();

// Reports a statistic, and fails the check if it is outside its band. The check goes on, so that
// the student sees all the figures. The hints are for a value that is too low, and too high.
void expect_in_band(const Statistic& statistic, const std::string& hint_if_low,
                    const std::string& hint_if_high);

// A GoogleTest case for student/my_tests.cpp, named after the running check.
// `headers` are below <hashlab/...>.
std::string test_case(const std::vector<std::string>& headers,
                      const std::vector<std::string>& statements);

// A C++ literal for the number.
std::string literal(std::uint64_t number);

// Runs `action`. Whatever ends it, a crash included, is reported as happening in `call`, with the
// case that `reproduce` gives.
void attempt(const std::string& call, const std::function<std::string()>& reproduce,
             const std::function<void()>& action);

// Fails if repeating `use`, which must do the same each time, leaves more memory allocated.
void expect_no_leak(const std::function<void()>& use);

// Starts the student's program afresh, also after a crash. Objects made before are unusable.
void restart_solution();

}  // namespace grader

#define HASHLAB_CHECK(exercise, name, weight, title, statistical)                             \
  static void exercise##_##name();                                                            \
  [[maybe_unused]] static const bool exercise##_##name##_added =                              \
      ::grader::add_check({#exercise, #name, weight, title, statistical}, exercise##_##name); \
  static void exercise##_##name()

#define HIDDEN_TEST(exercise, name, weight, title) \
  HASHLAB_CHECK(exercise, name, weight, title, false)

// For a check that reports statistics. An audit repeats these with many seeds.
#define STATISTICAL_TEST(exercise, name, weight, title) \
  HASHLAB_CHECK(exercise, name, weight, title, true)
