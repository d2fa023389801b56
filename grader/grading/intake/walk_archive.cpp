#include <archive.h>
#include <archive_entry.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include "intake/git_leftovers.hpp"
#include "intake/paths.hpp"
#include "intake/utf8_names.hpp"
#include "intake/walk.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t archive_block = std::size_t{64} << 10;

// Even a ".." that stays inside is refused: in a class's export it leads to another student.
bool climbs(std::string listed) {
  std::ranges::replace(listed, '\\', '/');
  return ("/" + listed + "/").find("/../") != std::string::npos;
}

class ArchiveReader {
 public:
  // Only zip and tar: this code is not confined, so each further parser would be a further risk.
  explicit ArchiveReader(const std::string& name) : name_(path_text(name)) {
    if (!handle_) throw std::bad_alloc();
    archive_read_support_format_zip(get());
    archive_read_support_format_tar(get());
    archive_read_support_filter_gzip(get());
    archive_read_support_filter_bzip2(get());
    archive_read_support_filter_xz(get());
    archive_read_support_filter_zstd(get());
  }

  archive* get() const { return handle_.get(); }

  // `opened` is the result of the call that opened it.
  void walk(int opened, const Visitors& visitors) const {
    if (opened != ARCHIVE_OK) fail();
    archive_entry* entry = nullptr;
    for (int result = 0; (result = archive_read_next_header(get(), &entry)) != ARCHIVE_EOF;) {
      if (result != ARCHIVE_OK && result != ARCHIVE_WARN) fail();
      visit(entry, visitors);
    }
  }

 private:
  [[noreturn]] void fail() const {
    const char* cause = archive_error_string(get());
    throw InputError("cannot read " + name_ + " as a zip or tar archive (" +
                     trim(printable(cause != nullptr ? cause : "it is damaged", 200)) +
                     "). Make a new zip of the files.");
  }

  void visit(archive_entry* entry, const Visitors& visitors) const {
    const char* stored = archive_entry_pathname(entry);
    const std::string listed = stored != nullptr ? stored : "(a name that cannot be decoded)";
    const std::optional<std::string> path = inner_path(listed);
    const auto type = archive_entry_filetype(entry);
    const auto size =
        static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry), 0));
    if (size == 0 && (type == AE_IFDIR || listed.ends_with('\\'))) {
      visitors.folder(path.value_or(""));
      return;
    }

    Member member{.kind = Member::Kind::link, .path = path.value_or(""), .size = size};
    member.must_be_unpacked = archive_filter_count(get()) > 1;
    if (!path || path->empty() || climbs(listed)) {
      member.kind = Member::Kind::outside;
      member.path = listed;
    } else if (const char* original = archive_entry_hardlink(entry)) {
      member.target = inner_path(original).value_or("");
    } else if (const char* target = archive_entry_symlink(entry)) {
      member.target = path_beside(*path, target).value_or("");
    } else if (type != AE_IFREG) {
      member.kind = Member::Kind::special;
    } else {
      member.kind = Member::Kind::file;
      member.read = [this, entry, size](std::uint64_t limit) {
        return size > limit ? std::nullopt : read(entry, limit);
      };
    }
    visitors.member(member);
  }

  std::optional<std::string> read(archive_entry* entry, std::uint64_t limit) const {
    if (archive_entry_is_encrypted(entry) != 0) {
      throw InputError(name_ + " is protected by a password. Make a zip without one.");
    }
    std::string bytes;
    std::vector<char> block(archive_block);
    while (const la_ssize_t count = archive_read_data(get(), block.data(), block.size())) {
      if (count < 0) fail();
      if (bytes.size() + count > limit) return std::nullopt;
      bytes.append(block.data(), count);
    }
    return bytes;
  }

  Utf8Names names_;
  std::string name_;
  std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
};

}  // namespace

bool is_archive_name(std::string_view name) {
  constexpr std::array endings = {".zip", ".tar", ".tgz", ".gz", ".bz2",
                                  ".xz",  ".zst", ".7z",  ".rar"};
  return std::ranges::count(endings, extension_of(name)) > 0;
}

void walk_archive_file(const fs::path& archive, const std::string& name, const Visitors& visitors) {
  std::error_code error;
  if (!fs::is_regular_file(archive, error)) {
    throw InputError("cannot read " + path_text(name) + ": " +
                     (error ? error.message() : "it is not a file"));
  }
  if (access(archive.c_str(), R_OK) != 0) {
    throw InputError("cannot read " + path_text(name) + ": " + std::strerror(errno));
  }
  constexpr std::uintmax_t small = 4096;
  if (fs::file_size(archive, error) < small && is_lfs_pointer(read_file(archive))) {
    throw InputError(lfs_pointer_text(name));
  }
  const ArchiveReader reader(name);
  reader.walk(archive_read_open_filename(reader.get(), archive.c_str(), archive_block), visitors);
}

void walk_archive_bytes(const std::string& name, std::string_view bytes, const Visitors& visitors) {
  const ArchiveReader reader(name);
  reader.walk(archive_read_open_memory(reader.get(), bytes.data(), bytes.size()), visitors);
}

void walk_archive(const fs::path& archive, const MemberVisitor& visit) {
  walk_archive_file(archive, archive, {.member = visit});
}

}  // namespace grader
