#pragma once

#include <string>

#include "checking/failure.hpp"

namespace grader {

// All that can be asked, until a failure with the same cause supplies a better hint.
inline constexpr const char* assertion_hint =
    "Work this example on paper. At which step does your code first get something else?";

// A failed EXPECT or ASSERT as a sentence, with what was expected beside what came. `summary` is
// GoogleTest's text, which is kept if its form is not known.
Failure failed_assertion(const std::string& summary);

// Whether an assertion failed because the wrong exception was thrown, or one where none should be.
bool tells_of_an_exception(const std::string& summary);

}  // namespace grader
