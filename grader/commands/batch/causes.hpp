#pragma once

#include <compare>
#include <string>
#include <vector>

#include "report/report.hpp"

// Why a class lost its marks.
namespace grader {

// What went wrong first in one exercise. Later failures often just follow from it.
struct FirstCause {
  std::string exercise;
  std::string key;      // the same for all who made this mistake, whatever their keys and lines
  std::string heading;  // "an erased key stays erased", "does not compile"
  std::string example;  // one line of this student's message
  std::string hint;
  double lost = 0;  // in the whole exercise
  bool attempted = true;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 finds a 0 in the code that it generates.
  auto operator<=>(const FirstCause&) const = default;
};

// One for each exercise that has a failure. Extra credit that was not attempted is none.
std::vector<FirstCause> first_causes(const Report& report);

}  // namespace grader
