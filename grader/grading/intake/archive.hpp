#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

// Archives and folders from people who are not trusted. No link is followed, and no pipe or device
// is opened. A damaged or encrypted archive, or a passed limit, throws InputError.
namespace grader {

struct FileEntry {
  std::string path;  // UTF-8, relative, with '/' and without "." or ".."
  std::string bytes;
  bool executable = false;
};

// By its name. Zip and tar, plain or compressed, can be read; 7z and rar get an error that says so.
bool is_archive_name(std::string_view name);

// One thing in an archive or a folder, other than a folder.
struct Member {
  enum class Kind {
    file,
    link,
    special,  // a pipe, socket or device
    outside,  // its path leads out of the archive
  };

  Kind kind = Kind::file;
  std::string path;               // as in FileEntry, unless `outside`
  std::string target = {};        // of a link, as a path from the root; empty if it leads outside
  std::uint64_t size = 0;         // as declared, which may be a lie
  bool must_be_unpacked = false;  // even to get past it, as in a compressed tar
  // A file's bytes, or nothing if there are more than `limit`. Call it once, during the visit.
  std::function<std::optional<std::string>(std::uint64_t limit)> read = {};
};

using MemberVisitor = std::function<void(const Member&)>;

// Streams an archive of any size, holding only what the visitor reads.
void walk_archive(const fs::path& archive, const MemberVisitor& visit);

enum class ZipMethod { deflate, store };

// A zip of the files in the order given, with modes 644 or 755 and a fixed time: the same files
// give the same bytes.
std::string make_zip(const std::vector<FileEntry>& files, ZipMethod method = ZipMethod::deflate);

}  // namespace grader
