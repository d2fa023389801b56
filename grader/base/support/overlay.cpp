#include "support/overlay.hpp"

#include <algorithm>

#include "support/errors.hpp"

namespace grader {
namespace {

void list_files(const fs::path& root, const fs::path& folder, std::vector<fs::path>& found) {
  if (!fs::is_directory(root / folder) || fs::exists(root / folder / "CMakeCache.txt")) return;
  for (const fs::directory_entry& entry : fs::directory_iterator(root / folder)) {
    const std::string name = entry.path().filename();
    if (name.starts_with('.') || name.starts_with('#') || name.ends_with('~')) continue;
    if (entry.is_directory()) {
      list_files(root, folder / name, found);
    } else if (entry.is_regular_file()) {
      found.push_back(folder / name);
    }
  }
}

}  // namespace

Overlay::Overlay(fs::path top, fs::path bottom, std::set<fs::path> hidden)
    : folders_{std::move(bottom), std::move(top)}, hidden_(std::move(hidden)) {}

std::vector<fs::path> Overlay::copies_of(const fs::path& file) const {
  std::vector<fs::path> copies;
  for (const fs::path& folder : folders_) {
    if (fs::exists(folder / file) && !hidden_.contains(folder / file)) {
      copies.push_back(folder / file);
    }
  }
  return copies;
}

fs::path Overlay::operator/(const fs::path& file) const {
  const std::vector<fs::path> copies = copies_of(file);
  return copies.empty() ? folders_.back() / file : copies.back();
}

Overlay Overlay::inside(const fs::path& folder) const {
  Overlay inner = *this;
  for (fs::path& root : inner.folders_) root /= folder;
  return inner;
}

std::map<std::string, fs::path> Overlay::files(const fs::path& folder, Extensions extensions) const
    try {
  std::map<std::string, fs::path> all;
  for (const fs::path& root : folders_) {
    std::vector<fs::path> found;
    list_files(root, folder, found);
    for (const fs::path& file : found) {
      const bool is_wanted =
          extensions.size() == 0 || std::ranges::count(extensions, file.extension().native()) > 0;
      if (is_wanted && !hidden_.contains(root / file)) all[file] = root / file;
    }
  }
  return all;
} catch (const fs::filesystem_error& error) {
  throw InputError("cannot read " + error.path1().string() + ": " + error.code().message());
}

Sources Overlay::texts(const fs::path& folder, Extensions extensions) const {
  Sources all;
  for (const auto& [name, path] : files(folder, extensions)) all[name] = read_text(path);
  return all;
}

}  // namespace grader
