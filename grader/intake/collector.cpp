#include "intake/collector.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/paths.hpp"
#include "support/errors.hpp"

namespace grader {

std::string mebibytes_text(std::uint64_t bytes) {
  return fmt::format("{:g} MiB", static_cast<double>(bytes) / (1 << 20));
}

void FileCollector::refuse(const std::string& complaint) const {
  throw InputError(path_text(name_) + " " + complaint);
}

void FileCollector::count(const std::string& path) {
  constexpr std::size_t longest_path = 4096;
  if (++counted_ > upload_limits.files) {
    refuse(fmt::format("holds more than the limit of {} files and folders", upload_limits.files));
  }
  if (static_cast<std::size_t>(std::ranges::count(path, '/')) > upload_limits.depth) {
    refuse(fmt::format("has folders nested deeper than the limit of {}: {}", upload_limits.depth,
                       path_text(path)));
  }
  if (path.size() > longest_path) {
    refuse(fmt::format("has a path longer than the limit of {} bytes", longest_path));
  }
}

bool FileCollector::keep(const Member& member) {
  switch (member.kind) {
    case Member::Kind::file: {
      std::optional<std::string> bytes = member.read(upload_limits.file_bytes);
      if (!bytes) return false;
      store({member.path, std::move(*bytes)});
      break;
    }
    case Member::Kind::link:
      links_[member.path] = member.target;
      break;
    case Member::Kind::special:
      ignore(member.path, "it is not an ordinary file");
      break;
    case Member::Kind::outside:
      ignore(member.path, "its path leads outside the upload");
      break;
  }
  return true;
}

void FileCollector::store(FileEntry file) {
  bytes_ += file.bytes.size();
  if (bytes_ > upload_limits.total_bytes) {
    refuse("holds more than the limit of " + mebibytes_text(upload_limits.total_bytes) +
           " to read");
  }
  FileEntry& place = files_[file.path];
  place = std::move(file);
}

void FileCollector::ignore(const std::string& path, const std::string& reason) {
  ignored_.push_back(path_text(path) + " was ignored: " + reason + ".");
}

FileTree FileCollector::finish() && {
  constexpr int longest_chain = 8;
  for (const auto& [path, first_target] : links_) {
    std::string target = first_target;
    for (int hop = 0; hop < longest_chain && links_.contains(target); ++hop) {
      target = links_.at(target);
    }
    if (const auto found = files_.find(target); found != files_.end()) {
      store({path, found->second.bytes});
    } else {
      ignore(path, "it is a link, and not to a file in the upload");
    }
  }
  FileTree tree{.ignored = std::move(ignored_)};
  std::ranges::sort(tree.ignored);
  for (auto& [path, file] : files_) tree.files.push_back(std::move(file));
  return tree;
}

}  // namespace grader
