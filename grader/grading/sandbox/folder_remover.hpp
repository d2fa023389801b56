#pragma once

#include <optional>

#include "support/child_process.hpp"
#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace grader {

// A process that removes a folder when this object goes, or when its owner is killed. It is
// for a folder that lives as long as the program, which a signal would otherwise leave behind.
class FolderRemover {
 public:
  // Throws GraderFault.
  explicit FolderRemover(const fs::path& folder);
  FolderRemover(const FolderRemover&) = delete;
  FolderRemover& operator=(const FolderRemover&) = delete;
  ~FolderRemover();

 private:
  Descriptor channel_;
  std::optional<ChildProcess> process_;
};

}  // namespace grader
