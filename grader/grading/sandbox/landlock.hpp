#pragma once

#include <vector>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace grader {

// The version of Landlock that this process may use; 0 if none.
int landlock_version();

// The only files that a process will be able to open. A folder stands for all that it holds.
class LandlockRules {
 public:
  // Throws GraderFault.
  LandlockRules(const std::vector<fs::path>& readable, const fs::path& writable);

  // Applies to the calling process, and cannot be undone. Throws GraderFault.
  void enforce() const;

 private:
  void grant(const fs::path& path, std::uint64_t access) const;

  Descriptor ruleset_;
};

}  // namespace grader
