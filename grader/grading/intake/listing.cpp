#include "intake/listing.hpp"

#include "intake/git_leftovers.hpp"
#include "intake/limits.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

constexpr std::uint64_t most_read_in_case = 8 << 20;

class UploadLister {
 public:
  explicit UploadLister(const std::vector<ExerciseId>& exercises) {
    for (const ExerciseId& exercise : exercises) exercise_keys_.insert(name_key(exercise.file()));
  }

  void visit(const Member& member) {
    if (member.kind == Member::Kind::outside) {
      return ignore(member.path, "its path leads outside the upload");
    }
    const std::string name = last_name(member.path);
    const std::string folder = member.path.substr(0, member.path.size() - name.size());
    if (is_clutter(folder)) return;
    if (member.kind == Member::Kind::file && name == ".gitmodules") read_ahead(member, for_others_);
    if (is_clutter(name)) return;
    if (name == "CMakeLists.txt") source_trees_.insert(folder);
    if (name == "CMakeCache.txt") listing_.build_trees.insert(folder);

    if (member.kind == Member::Kind::link) {
      links_[member.path] = member.target;
    } else if (member.kind == Member::Kind::special) {
      if (is_code_name(name)) ignore(member.path, "it is not an ordinary file");
    } else {
      add_file(member, name);
    }
  }

  bool enter(const std::string& path) {
    if (is_clutter(path)) return false;
    folders_.insert(path);
    return true;
  }

  // Forgets what was listed under `path`, as a partly read archive must not be graded.
  void give_up_on(const std::string& path, const std::string& why) {
    if (is_clutter(path)) return;
    listing_.gaps.insert(why);
    if (path.empty()) return;
    auto& paths = listing_.paths;
    paths.erase(paths.lower_bound(path + '/'), paths.lower_bound(path + char{'/' + 1}));
    folders_.erase(path);
  }

  UploadListing finish() && {
    // Unless CMake was run among the sources.
    std::erase_if(listing_.build_trees, [&](const std::string& tree) {
      return tree.empty() || source_trees_.contains(tree);
    });
    for (const auto& [path, target] : links_) resolve_link(path, target);
    for (const auto& [path, target] : listing_.links) listing_.paths.insert(path);
    find_empty_folders();
    std::erase_if(listing_.paths,
                  [&](const std::string& path) { return listing_.is_in_build_tree(path); });
    return std::move(listing_);
  }

 private:
  void add_file(const Member& member, const std::string& name) {
    listing_.paths.insert(member.path);
    listing_.has_archives |= is_archive_name(name);
    if (!is_code_name(name)) return;
    const bool is_exercise = is_source_name(name) && exercise_keys_.contains(name_key(name));
    read_ahead(member, is_exercise ? for_exercises_ : for_others_);
  }

  void read_ahead(const Member& member, std::uint64_t& room) {
    // A tar may hold a path twice, and the later file counts.
    listing_.bytes.erase(member.path);
    try {
      const std::uint64_t limit = std::min(room, upload_limits.file_bytes);
      if (member.size > limit) return;
      std::optional<std::string> bytes = member.read(limit);
      room -= bytes ? bytes->size() : limit;
      if (bytes) listing_.bytes[member.path] = std::move(*bytes);
    } catch (const InputError&) {
      // It matters only if the file turns out to be needed, and is then read again.
      room -= std::min(room, member.size);
    }
  }

  void resolve_link(const std::string& path, std::string target) {
    constexpr int longest_chain = 8;
    const bool leads_out = target.empty();
    for (int hop = 0; hop < longest_chain && links_.contains(target); ++hop) {
      target = links_.at(target);
    }
    if (listing_.paths.contains(target)) {
      listing_.links[path] = target;
    } else if (leads_out || is_code_name(path)) {
      ignore(path, "it is a link, and not to a file in the upload");
    }
  }

  void find_empty_folders() {
    const auto is_empty = [&](const std::string& folder) {
      const auto next = listing_.paths.lower_bound(folder + "/");
      return next == listing_.paths.end() || !next->starts_with(folder + "/");
    };
    for (const auto& [path, bytes] : listing_.bytes) {
      if (last_name(path) != ".gitmodules") continue;
      for (const std::string& folder : submodule_folders(path, bytes)) {
        if (is_empty(folder)) listing_.gaps.insert(empty_submodule_text(folder));
        folders_.erase(folder);
      }
    }
    for (const std::string& folder : folders_) {
      if (!folder.empty() && is_empty(folder)) listing_.empty_folders.push_back(folder);
    }
  }

  void ignore(const std::string& path, const std::string& reason) {
    listing_.ignored.insert(path_text(path) + " was ignored: " + reason + ".");
  }

  UploadListing listing_;
  std::set<std::string> exercise_keys_;
  std::set<std::string> source_trees_;
  std::set<std::string> folders_;
  std::map<std::string, std::string> links_;
  std::uint64_t for_exercises_ = upload_limits.total_bytes;
  std::uint64_t for_others_ = most_read_in_case;
};

}  // namespace

bool UploadListing::is_in_build_tree(const std::string& path) const {
  if (build_trees.empty()) return false;
  for (auto end = path.find('/'); end != std::string::npos; end = path.find('/', end + 1)) {
    if (build_trees.contains(path.substr(0, end + 1))) return true;
  }
  return false;
}

UploadListing list_upload(NestedWalk& walk, const std::vector<ExerciseId>& exercises) {
  UploadLister lister(exercises);
  walk.run({.member = [&](const Member& member) { lister.visit(member); },
            .folder = [&](const std::string& path) { return lister.enter(path); },
            .unreadable = [&](const std::string& path,
                              const std::string& why) { lister.give_up_on(path, why); }});
  return std::move(lister).finish();
}

}  // namespace grader
