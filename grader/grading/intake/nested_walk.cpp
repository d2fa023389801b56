#include "intake/nested_walk.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/git_leftovers.hpp"
#include "intake/limits.hpp"
#include "intake/paths.hpp"
#include "support/errors.hpp"

namespace grader {

void NestedWalk::run(const Visitors& visitors) {
  constexpr double most_effort = 8;
  if (effort_ > most_effort) {
    refuse("is too large to search for all the files that it includes. Hand in only the sources.");
  }
  entries_ = 0;
  unpacked_ = 0;
  walk_(at_depth(visitors, nesting_));
  effort_ += std::max(static_cast<double>(entries_) / upload_limits.entries,
                      static_cast<double>(unpacked_) / upload_limits.unpacked_bytes);
}

void NestedWalk::refuse(const std::string& complaint) const {
  throw InputError(path_text(name_) + " " + complaint);
}

Visitors NestedWalk::at_depth(const Visitors& visitors, int nesting) {
  const auto visit = [this, &visitors, nesting](const Member& member) {
    if (member.must_be_unpacked) unpack(member.size);
    if (!admit(member.path, visitors)) return;
    if (nesting == 0) return visitors.member(member);
    if (member.kind == Member::Kind::file && is_archive_name(member.path) &&
        visitors.folder(member.path)) {
      open(member, visitors, nesting - 1);
    }
  };
  const auto enter = [this, &visitors](const std::string& path) {
    return admit(path, visitors) && visitors.folder(path);
  };
  return {.member = visit, .folder = enter, .unreadable = visitors.unreadable};
}

// Counts a file or folder, and says whether its path is within the limits of length and depth.
bool NestedWalk::admit(const std::string& path, const Visitors& visitors) {
  if (++entries_ > upload_limits.entries) {
    refuse(fmt::format("holds more than the limit of {} files and folders", upload_limits.entries));
  }
  const bool too_long = path.size() > upload_limits.path_bytes;
  if (!too_long && static_cast<std::size_t>(std::ranges::count(path, '/')) <= upload_limits.depth) {
    return true;
  }
  visitors.unreadable(
      "", too_long ? fmt::format("A path longer than the limit of {} bytes was ignored.",
                                 upload_limits.path_bytes)
                   : fmt::format("Folders nested deeper than the limit of {} were ignored.",
                                 upload_limits.depth));
  return false;
}

void NestedWalk::unpack(std::uint64_t bytes) {
  if (bytes > upload_limits.unpacked_bytes - unpacked_) {
    refuse("is larger than the limit of " + mebibytes_text(upload_limits.unpacked_bytes) +
           " when unpacked");
  }
  unpacked_ += bytes;
}

void NestedWalk::open(const Member& archive, const Visitors& visitors, int nesting) {
  const std::uint64_t held_outside = held_;
  try {
    const std::optional<std::string> bytes =
        archive.read(upload_limits.inner_archive_bytes - held_);
    if (!bytes) {
      throw InputError(fmt::format("{} is past the limit of {} for archives inside an upload.",
                                   path_text(archive.path),
                                   mebibytes_text(upload_limits.inner_archive_bytes)));
    }
    if (is_lfs_pointer(*bytes)) throw InputError(lfs_pointer_text(archive.path));
    if (!archive.must_be_unpacked) unpack(bytes->size());
    held_ += bytes->size();
    const Visitors inner = at_depth(visitors, nesting);
    walk_archive_bytes(archive.path, *bytes, in_folder(archive.path, inner));
  } catch (const InputError& error) {
    visitors.unreadable(archive.path,
                        std::string("An archive in the upload was ignored: ") + error.what());
  }
  held_ = held_outside;
}

}  // namespace grader
