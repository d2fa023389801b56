#pragma once

#include <stdexcept>
#include <string>

namespace grader {

// Wrong usage or unusable input: exit status 2. The message names the cause and the remedy.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The grader's own fault, or its host's: exit status 3, never charged to a student.
struct GraderFault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Throws a GraderFault that reads "cannot <action>: <what errno says>".
[[noreturn]] void throw_system_fault(const std::string& action);

}  // namespace grader
