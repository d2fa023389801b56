#include "batch/export/unpack.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include "intake/names.hpp"
#include "intake/walk.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

constexpr std::uint64_t unpacked_file_bytes = 128 << 20;
constexpr std::uint64_t share_bytes = 512 << 20;
constexpr std::size_t share_files = 20'000;
constexpr std::size_t omissions_named = 3;

bool is_needless(const Member& member) {
  const fs::path path = member.path;
  return std::any_of(path.begin(), path.end(),
                     [](const fs::path& name) { return name == ".git" || name == "__MACOSX"; });
}

// What could be graded has a share of its own, which a folder of other things cannot use up.
bool could_be_work(const std::string& path) {
  return (is_code_name(path) || is_archive_name(path)) &&
         path.find("/site-packages/") == std::string::npos &&
         path.find("/node_modules/") == std::string::npos;
}

// The folders that enclose the whole class, with a last slash. What follows is one student's.
std::string wrapper_of(const fs::path& archive) {
  std::optional<std::string> common;
  walk_archive(archive, [&](const Member& member) {
    if (member.kind != Member::Kind::file || is_needless(member)) return;
    if (member.path.find('/') == std::string::npos) return;
    if (!common) common = member.path;
    common->erase(
        std::mismatch(common->begin(), common->end(), member.path.begin(), member.path.end()).first,
        common->end());
  });
  return common ? common->substr(0, common->rfind('/') + 1) : "";
}

class Unpacker {
 public:
  Unpacker(const fs::path& archive, fs::path folder, const Tasks::Send& send)
      : wrapper_(wrapper_of(archive)), folder_(std::move(folder)), send_(send) {}

  void take(const Member& member) {
    const std::size_t start = member.path.starts_with(wrapper_) ? wrapper_.size() : 0;
    const std::string owner = member.path.substr(0, member.path.find('/', start));
    // An empty one is enough to show that the folder is a clone.
    if (member.kind == Member::Kind::file && member.path == owner + "/.git/HEAD") {
      std::error_code ignored;
      fs::create_directories(folder_ / owner / ".git", ignored);
    }
    if (is_needless(member)) return;
    Share& share = shares_[{owner, could_be_work(member.path)}];
    const std::string trouble = store(member, share);
    if (!trouble.empty() && share.omissions++ < omissions_named) {
      send_(trouble + '\n' + member.path);
    }
  }

  // A student's folder must not go unmentioned for being empty.
  bool take_folder(const std::string& path) const {
    std::error_code ignored;
    if (wrapper_.starts_with(path.substr(0, path.rfind('/') + 1))) {
      fs::create_directories(folder_ / path, ignored);
    }
    return true;
  }

 private:
  struct Share {
    std::uint64_t bytes = 0;
    std::size_t files = 0;
    std::size_t omissions = 0;
  };

  // Gives the reason if it was not stored.
  std::string store(const Member& member, Share& share) const {
    if (member.kind == Member::Kind::outside) return "its path climbs out of its folder";
    if (member.kind != Member::Kind::file) return "it is a link or a special file";
    if (++share.files > share_files) return "the submission has too many files";
    const auto bytes = member.read(std::min(unpacked_file_bytes, share_bytes - share.bytes));
    if (!bytes) return "it is too large";
    share.bytes += bytes->size();

    const fs::path path = folder_ / member.path;
    std::error_code error;
    fs::create_directories(path.parent_path(), error);
    int cause = error.value();
    if (!error) {
      const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
      if (file && write_all(file.get(), *bytes)) return "";
      cause = errno;
    }
    if (cause == ENOSPC || cause == EDQUOT || cause == EIO) {
      throw InputError("cannot unpack the export in " + folder_.parent_path().string() + ": " +
                       std::strerror(cause) + "; set TMPDIR to a folder with more room");
    }
    return std::strerror(cause);
  }

  std::string wrapper_;
  fs::path folder_;
  const Tasks::Send& send_;
  std::map<std::pair<std::string, bool>, Share> shares_;
};

}  // namespace

// As a task, so that Ctrl-C unwinds the caller, which removes the folder.
std::vector<Omission> unpack_export(const fs::path& archive, const fs::path& folder) {
  std::vector<Omission> omissions;
  run_tasks({
      .count = 1,
      .run =
          [&](std::size_t, const Tasks::Send& send) {
            Unpacker unpacker(archive, folder, send);
            walk_archive_file(
                archive, archive,
                {.member = [&](const Member& member) { unpacker.take(member); },
                 .folder = [&](const std::string& path) { return unpacker.take_folder(path); }});
          },
      .receive =
          [&](std::size_t, const std::string& message) {
            const std::size_t end = message.find('\n');
            omissions.push_back({folder / message.substr(end + 1), message.substr(0, end)});
          },
      .finish =
          [](std::size_t, const std::string& failure) {
            if (!failure.empty()) throw InputError(failure);
          },
  });
  return omissions;
}

bool is_litter(const fs::path& entry) {
  static const std::set<std::string> names{
      ".DS_Store",  "__MACOSX",    ".Spotlight-V100", ".fseventsd", ".Trashes",
      ".localized", ".git",        ".gitignore",      ".idea",      ".vscode",
      "Thumbs.db",  "desktop.ini", "lost+found"};
  const std::string name = entry.filename();
  // macOS keeps the attributes of "a" in "._a".
  std::error_code error;
  return names.contains(name) ||
         (name.starts_with("._") && fs::exists(entry.parent_path() / name.substr(2), error));
}

}  // namespace grader
