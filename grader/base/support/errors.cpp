#include "support/errors.hpp"

#include <cerrno>
#include <cstring>

namespace grader {

void throw_system_fault(const std::string& action) {
  const std::string cause = std::strerror(errno);
  throw GraderFault("cannot " + action + ": " + cause);
}

}  // namespace grader
