#pragma once

#include <sys/types.h>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace grader {

// A process that removes a folder when this object goes, or when its owner is killed. It is
// for a folder that lives as long as the program, which a signal would otherwise leave behind.
class Janitor {
 public:
  // Throws GraderFault.
  explicit Janitor(const fs::path& folder);
  Janitor(const Janitor&) = delete;
  Janitor& operator=(const Janitor&) = delete;
  ~Janitor();

 private:
  Descriptor lifeline_;
  pid_t process_;
};

}  // namespace grader
