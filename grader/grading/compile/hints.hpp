#pragma once

#include <string>

namespace grader {

// Advice for compiler errors that beginners meet often and cannot read, and for code that only
// another system's compiler takes. Empty for other errors.
std::string hint_for_errors(const std::string& errors);

}  // namespace grader
