#pragma once

#include "intake/submission.hpp"
#include "intake/walk.hpp"

namespace grader {

inline constexpr int max_archive_nesting = 3;

// The code in an upload, without its clutter.
struct UploadedCode {
  std::vector<SourceFile> files;       // sorted by path
  std::vector<std::string> oversized;  // paths of code that was too large to read
  std::vector<std::string> unread;     // paths of what is not code
  std::vector<std::string> ignored;    // as in FileTree
  bool has_archives = false;
};

using UploadWalk = std::function<void(const Visitors&)>;

// The code that lies inside exactly `nesting` archives within the upload; an archive's name is a
// folder in its members' paths. Throws InputError, which calls the upload `name`, past a limit.
UploadedCode read_code(const std::string& name, const UploadWalk& walk, int nesting);

}  // namespace grader
