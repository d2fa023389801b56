#include "intake/upload.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "intake/collector.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/source_text.hpp"

namespace grader {
namespace {

// An archive must be unpacked to get past its clutter, so clutter has limits too, far higher.
constexpr std::size_t max_entries_with_clutter = 200'000;
constexpr std::uint64_t max_bytes_with_clutter = std::uint64_t{2} << 30;
// Archives inside the upload are held in memory.
constexpr std::uint64_t max_inner_archive_bytes = std::uint64_t{200} << 20;

class CodeReader {
 public:
  explicit CodeReader(const std::string& name) : collector_(name) {}

  Visitors visitors(const std::string& prefix, int nesting) {
    return {
        .member = [this, prefix, nesting](const Member& member) { visit(member, prefix, nesting); },
        .folder = [this, prefix](const std::string& path) { return admit(prefix + path, 0); }};
  }

  UploadedCode finish() && {
    FileTree tree = std::move(collector_).finish();
    for (const FileEntry& file : tree.files) {
      if (!is_in_build_tree(file.path)) code_.files.push_back({file.path, source_text(file.bytes)});
    }
    code_.ignored = std::move(tree.ignored);
    std::ranges::sort(code_.oversized);
    std::ranges::sort(code_.unread);
    return std::move(code_);
  }

 private:
  // Counts a file or folder, and says whether it is worth a look.
  bool admit(const std::string& path, std::uint64_t size, bool may_be_clutter = true) {
    if (++entries_ > max_entries_with_clutter) {
      collector_.refuse(
          fmt::format("holds more than the limit of {} entries, build/ and .git included",
                      max_entries_with_clutter));
    }
    if (size > max_bytes_with_clutter - bytes_) {
      collector_.refuse("is larger than the limit of " + mebibytes_text(max_bytes_with_clutter) +
                        " when unpacked");
    }
    bytes_ += size;
    if (may_be_clutter && is_clutter(path)) return false;
    collector_.count(path);
    return true;
  }

  void visit(Member member, const std::string& prefix, int nesting) {
    member.path.insert(0, prefix);
    if (!member.target.empty()) member.target.insert(0, prefix);
    const bool outside = member.kind == Member::Kind::outside;
    if (!admit(member.path, member.size, !outside)) return;

    if (member.kind == Member::Kind::file && is_archive_name(member.path)) {
      if (nesting > 0) open(member, nesting - 1);
      code_.has_archives |= nesting == 0;
    } else if (nesting == 0) {
      const bool stray_link = member.kind == Member::Kind::link && member.target.empty();
      take(member, outside || stray_link || is_code_name(member.path));
    }
  }

  void take(const Member& member, bool wanted) {
    const std::string name = last_name(member.path);
    const std::string folder = member.path.substr(0, member.path.size() - name.size());
    if (name == "CMakeLists.txt") source_trees_.insert(folder);
    if (name == "CMakeCache.txt") build_trees_.insert(folder);
    if (!wanted) {
      code_.unread.push_back(member.path);
    } else if (!collector_.keep(member)) {
      code_.oversized.push_back(member.path);
    }
  }

  void open(const Member& archive, int nesting) {
    const std::optional<std::string> bytes = archive.read(max_inner_archive_bytes - held_);
    if (!bytes) {
      collector_.refuse("holds more than the limit of " + mebibytes_text(max_inner_archive_bytes) +
                        " of archives");
    }
    held_ += bytes->size();
    walk_archive_bytes(archive.path, *bytes, visitors(archive.path + "/", nesting));
  }

  // A build folder of any name, unless CMake was run among the sources.
  bool is_in_build_tree(const std::string& path) const {
    for (auto end = path.find('/'); end != std::string::npos; end = path.find('/', end + 1)) {
      const std::string folder = path.substr(0, end + 1);
      if (build_trees_.contains(folder) && !source_trees_.contains(folder)) return true;
    }
    return false;
  }

  FileCollector collector_;
  UploadedCode code_;
  std::set<std::string> build_trees_;
  std::set<std::string> source_trees_;
  std::size_t entries_ = 0;
  std::uint64_t bytes_ = 0;
  std::uint64_t held_ = 0;
};

}  // namespace

UploadedCode read_code(const std::string& name, const UploadWalk& walk, int nesting) {
  CodeReader reader(name);
  walk(reader.visitors("", nesting));
  return std::move(reader).finish();
}

}  // namespace grader
