#pragma once

#include <vector>

#include "sandbox/folder_remover.hpp"
#include "support/files.hpp"

namespace grader {

// A temporary root folder for a tool, which holds the given files and folders at their usual
// paths, and nothing else. It is made of links and copies, as a container allows no mounts.
class Jail {
 public:
  // Throws GraderFault.
  explicit Jail(const std::vector<fs::path>& contents);

  fs::path root() const { return folder_ / "root"; }

  // Where each job makes its own folder. It cannot be listed from inside.
  fs::path jobs() const { return root() / "jobs"; }

 private:
  TempDir folder_;
  FolderRemover remover_{folder_.path()};
};

}  // namespace grader
