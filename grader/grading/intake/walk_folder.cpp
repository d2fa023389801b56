#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstring>

#include "intake/paths.hpp"
#include "intake/walk.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

[[noreturn]] void fail_to_read(const fs::path& path, int cause) {
  throw InputError("cannot read " + path_text(path.string()) + ": " + std::strerror(cause));
}

// The flags and fstat() keep this safe even if the file was replaced after it was listed.
std::optional<std::string> read_regular_file(const fs::path& location, const std::string& path,
                                             std::uint64_t limit) {
  const Descriptor file(open(location.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
  struct stat status = {};
  if (!file || fstat(file.get(), &status) != 0) fail_to_read(path, errno);
  if (!S_ISREG(status.st_mode)) fail_to_read(path, EINVAL);
  if (static_cast<std::uint64_t>(status.st_size) > limit) return std::nullopt;
  std::string bytes;
  bytes.reserve(status.st_size);
  if (!read_all(file.get(), bytes)) fail_to_read(path, errno);
  return bytes;
}

Member file_member(const fs::path& file, const std::string& path) {
  return {.path = path, .size = fs::file_size(file), .read = [file, path](std::uint64_t limit) {
            return read_regular_file(file, path, limit);
          }};
}

Member link_member(const fs::path& root, const fs::path& link, const std::string& path) {
  const fs::path target = fs::read_symlink(link);
  const auto inside = target.is_absolute() ? inner_path(target.lexically_relative(root).string())
                                           : path_beside(path, target.string());
  return {.kind = Member::Kind::link, .path = path, .target = inside.value_or("")};
}

void walk_below(const fs::path& root, const fs::path& folder, const Visitors& visitors) {
  // In order, so that every copy of an upload is read alike.
  std::vector<fs::path> entries(fs::directory_iterator(folder), fs::directory_iterator{});
  std::ranges::sort(entries, {}, &fs::path::native);
  for (const fs::path& entry : entries) {
    const std::string listed = entry.lexically_relative(root);
    const std::string path = inner_path(listed).value_or("");
    try {
      const fs::file_type type = fs::symlink_status(entry).type();
      if (path.empty()) {
        visitors.member({.kind = Member::Kind::outside, .path = listed});
      } else if (type == fs::file_type::directory) {
        if (visitors.folder(path)) walk_below(root, entry, visitors);
      } else if (type == fs::file_type::regular) {
        visitors.member(file_member(entry, path));
      } else if (type == fs::file_type::symlink) {
        visitors.member(link_member(root, entry, path));
      } else {
        visitors.member({.kind = Member::Kind::special, .path = path});
      }
    } catch (const fs::filesystem_error& error) {
      visitors.unreadable(path, path_text(path) + " was ignored, as it cannot be read (" +
                                    error.code().message() + ").");
    }
  }
}

}  // namespace

Visitors in_folder(const std::string& folder, const Visitors& visitors) {
  const std::string prefix = folder + "/";
  const auto visit = [prefix, &visitors](Member member) {
    member.path.insert(0, prefix);
    if (!member.target.empty()) member.target.insert(0, prefix);
    visitors.member(member);
  };
  return {.member = visit,
          .folder = [prefix,
                     &visitors](const std::string& path) { return visitors.folder(prefix + path); },
          .unreadable = [prefix, &visitors](
                            const std::string& path,
                            const std::string& why) { visitors.unreadable(prefix + path, why); }};
}

void walk_folder(const fs::path& root, const Visitors& visitors) {
  try {
    const fs::path real = fs::canonical(root);
    walk_below(real, real, visitors);
  } catch (const fs::filesystem_error& error) {
    fail_to_read(error.path1().empty() ? root : error.path1(), error.code().value());
  }
}

void walk_one_file(const fs::path& file, const std::string& path, const Visitors& visitors) {
  try {
    visitors.member(file_member(fs::canonical(file), path));
  } catch (const fs::filesystem_error& error) {
    fail_to_read(path, error.code().value());
  }
}

void walk_entries(const std::vector<FileEntry>& files, const Visitors& visitors) {
  for (const FileEntry& file : files) {
    const std::optional<std::string> path = inner_path(file.path);
    visitors.member({.kind = path ? Member::Kind::file : Member::Kind::outside,
                     .path = path.value_or(file.path),
                     .size = file.bytes.size(),
                     .read = [&](std::uint64_t limit) {
                       return file.bytes.size() > limit ? std::nullopt : std::optional(file.bytes);
                     }});
  }
}

}  // namespace grader
