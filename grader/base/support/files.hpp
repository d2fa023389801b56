#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>

namespace grader {

namespace fs = std::filesystem;

// Throws InputError, with the path and the cause.
std::string read_file(const fs::path& path);

// The same in UTF-8 with LF line ends, however its editor saved it.
std::string read_text(const fs::path& path);

// Makes the folders above it, and replaces the file atomically: a reader, a kill or a full disk
// never leaves half of one. A device or pipe is written in place. Throws InputError.
void write_file(const fs::path& path, std::string_view bytes);

// Whether `path` is one of `places`, or lies under one. Only the names are compared.
bool is_within(const fs::path& path, const std::set<fs::path>& places);

// A new private folder, removed with all that it holds.
class TempDir {
 public:
  explicit TempDir(const fs::path& parent = fs::temp_directory_path());
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const fs::path& path() const { return path_; }
  fs::path operator/(const fs::path& name) const { return path_ / name; }

 private:
  fs::path path_;
};

}  // namespace grader
