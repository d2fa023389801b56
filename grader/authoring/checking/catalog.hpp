#pragma once

// Which checks there are: the built-in ones, with those of a course folder laid over them.

#include "checking/check.hpp"

namespace testing {
class TestInfo;
}

namespace grader {

// A hidden check has a body, and any other is a test that GoogleTest knows.
struct Check {
  CheckSpec spec;
  std::function<void()> body = {};
  const testing::TestInfo* test = nullptr;
};

// The public checks in their order, then the hidden ones. None is DISABLED_.
std::vector<Check> catalog_of(const std::string& exercise);
std::vector<CheckSpec> checks_of(const std::string& exercise);

// Sets GoogleTest up, whatever the environment says. That also makes the parameterised tests.
void start_googletest();

// Calls `load`, and gives the checks and tests that it registers, without putting them in the
// catalog. Of a test's spec, only the place is filled in.
std::vector<Check> checks_registered_by(const std::function<void()>& load);

// It takes the place of a built-in check of the same name.
void add_course_check(Check check);

void withdraw_built_in_checks(const std::string& exercise, bool is_public);

// Gives a GoogleTest test of that exercise its name and title.
CheckSpec spec_of(const testing::TestInfo& test, const std::string& exercise, bool is_public);

}  // namespace grader
