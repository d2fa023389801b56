#pragma once

#include "config/course.hpp"
#include "support/errors.hpp"

namespace grader {

// `place` is a path in the course folder, and may end in ":LINE".
[[noreturn]] inline void refuse_course(const std::string& place, const std::string& why) {
  throw InputError((course().folder().value() / place).string() + ": " + why);
}

}  // namespace grader
