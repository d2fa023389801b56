#pragma once

#include <map>

#include "intake/archive.hpp"

namespace grader {

// A real upload has a few dozen sources of some kilobytes each.
struct ReadLimits {
  std::uint64_t file_bytes = 2 << 20;    // of one file that is wanted
  std::uint64_t total_bytes = 32 << 20;  // of all that are wanted
  std::size_t files = 10'000;            // wanted or not
  std::size_t depth = 32;
};

inline constexpr ReadLimits upload_limits;

struct FileTree {
  std::vector<FileEntry> files;      // sorted by path; a link to one of them is a copy
  std::vector<std::string> ignored;  // a sentence for each link or special file that was left out
};

// Gathers the members of a walk in memory, and throws InputError as soon as a limit is passed.
class FileCollector {
 public:
  // Errors call what is being read `name`.
  explicit FileCollector(std::string name) : name_(std::move(name)) {}

  // Counts a file or folder, wanted or not, against the limits on number and depth.
  void count(const std::string& path);

  // Keeps a member. False if it is a file that is too large to keep.
  bool keep(const Member& member);

  FileTree finish() &&;

  // Throws "<name> <complaint>".
  [[noreturn]] void refuse(const std::string& complaint) const;

 private:
  void store(FileEntry file);
  void ignore(const std::string& path, const std::string& reason);

  std::string name_;
  std::size_t counted_ = 0;
  std::uint64_t bytes_ = 0;
  std::map<std::string, FileEntry> files_;
  std::map<std::string, std::string> links_;  // path to target
  std::vector<std::string> ignored_;
};

// "16 MiB"
std::string mebibytes_text(std::uint64_t bytes);

}  // namespace grader
