#include "intake/git_leftovers.hpp"

#include "intake/paths.hpp"
#include "support/encoding.hpp"
#include "support/text.hpp"

namespace grader {

bool is_lfs_pointer(std::string_view bytes) {
  constexpr std::size_t largest_pointer = 1024;
  return bytes.size() < largest_pointer && bytes.starts_with("version ") &&
         bytes.find("\noid sha256:") != std::string_view::npos;
}

std::string lfs_pointer_text(const std::string& path) {
  return path_text(path) +
         " is a Git LFS pointer, not the file itself. Run `git lfs pull` in the clone, or hand in "
         "the file without LFS.";
}

std::string empty_submodule_text(const std::string& path) {
  return path_text(path) +
         " is a git submodule, and its files are not in the upload. Run `git submodule update "
         "--init` in the clone, or hand in the files themselves.";
}

std::vector<std::string> submodule_folders(const std::string& path, std::string_view bytes) {
  std::vector<std::string> folders;
  for (const std::string& line : split_lines(to_lf(bytes))) {
    const std::size_t equals = line.find('=');
    if (equals == std::string::npos || trim(line.substr(0, equals)) != "path") continue;
    std::string name = trim(line.substr(equals + 1));
    std::erase(name, '"');
    if (const auto folder = path_beside(path, name)) folders.push_back(*folder);
  }
  return folders;
}

}  // namespace grader
