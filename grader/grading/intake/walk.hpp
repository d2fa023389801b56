#pragma once

#include "intake/archive.hpp"

// Folders, archives and files in memory, all visited in one way.
namespace grader {

struct Visitors {
  MemberVisitor member;
  // Says whether to go into a folder. An archive's members come whatever the answer.
  std::function<bool(const std::string& path)> folder = [](const std::string&) { return true; };
  // Told of a folder or an archive that cannot be read, in a sentence. The walk goes on.
  std::function<void(const std::string& path, const std::string& why)> unreadable =
      [](const std::string&, const std::string&) {};
};

// The same visitors, with every path put into `folder`. They must outlive the result.
Visitors in_folder(const std::string& folder, const Visitors& visitors);

void walk_folder(const fs::path& root, const Visitors& visitors);

// A lone file, as a member at `path`.
void walk_one_file(const fs::path& file, const std::string& path, const Visitors& visitors);

void walk_entries(const std::vector<FileEntry>& files, const Visitors& visitors);

// Errors call the archive `name`.
void walk_archive_file(const fs::path& archive, const std::string& name, const Visitors& visitors);
void walk_archive_bytes(const std::string& name, std::string_view bytes, const Visitors& visitors);

}  // namespace grader
