#include "intake/upload.hpp"

#include <fmt/core.h>

#include "intake/git_leftovers.hpp"
#include "intake/limits.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/source_text.hpp"
#include "support/errors.hpp"

namespace grader {

UploadedCode::UploadedCode(const UploadSource& source, int nesting,
                           const std::vector<ExerciseId>& exercises)
    : source_(source),
      walk_(source.name, source.walk, nesting),
      listing_(list_upload(walk_, exercises)) {
  for (const std::string& path : listing_.paths) by_key_.emplace(name_key(path), path);
}

const UploadedFile* UploadedCode::at(const std::string& path) {
  auto known = loaded_.find(path);
  if (known == loaded_.end()) known = loaded_.emplace(path, load(path)).first;
  const std::optional<UploadedFile>& file = known->second;
  return file ? &*file : nullptr;
}

std::optional<SourceFile> UploadedCode::glance_at(const std::string& path) const {
  const auto found = listing_.bytes.find(path);
  if (found == listing_.bytes.end()) return std::nullopt;
  return SourceFile{path, source_text(found->second)};
}

std::vector<std::string> UploadedCode::named_like(const std::string& name) const {
  std::vector<std::string> paths;
  const auto [first, last] = by_key_.equal_range(name_key(name));
  for (auto entry = first; entry != last; ++entry) paths.push_back(entry->second);
  return paths;
}

std::size_t UploadedCode::age_of(const std::string& path) const {
  const auto found = source_.ages.find(path.substr(0, path.find('/')));
  return found == source_.ages.end() ? 0 : found->second;
}

std::optional<UploadedFile> UploadedCode::load(const std::string& path) {
  if (!listing_.paths.contains(path) && !is_clutter(path) && !listing_.is_in_build_tree(path)) {
    return std::nullopt;
  }
  const auto link = listing_.links.find(path);
  const std::string& real = link == listing_.links.end() ? path : link->second;
  const auto read = listing_.bytes.find(real);
  std::optional<UploadedFile> file =
      read == listing_.bytes.end() ? walk_to(real) : decoded(real, read->second);
  if (file) file->path = path;
  if (loaded_bytes_ > upload_limits.total_bytes) {
    walk_.refuse("needs more than the limit of " + mebibytes_text(upload_limits.total_bytes) +
                 " of sources and headers");
  }
  return file;
}

std::optional<UploadedFile> UploadedCode::walk_to(const std::string& path) {
  using Flaw = UploadedFile::Flaw;
  std::optional<UploadedFile> file;
  const auto read = [&](const Member& member) {
    if (member.kind != Member::Kind::file || member.path != path) return;
    try {
      if (const std::optional<std::string> bytes = member.read(upload_limits.file_bytes)) {
        file = decoded(path, *bytes);
        return;
      }
      file = {{path, ""},
              Flaw::oversized,
              fmt::format("{} is larger than the limit of {} for a source file.", path_text(path),
                          mebibytes_text(upload_limits.file_bytes))};
    } catch (const InputError& error) {
      file = {{path, ""}, Flaw::unreadable, error.what()};
    }
  };
  walk_.run({.member = read,
             .folder = [&](const std::string& folder) { return path.starts_with(folder + "/"); }});
  return file;
}

UploadedFile UploadedCode::decoded(const std::string& path, const std::string& bytes) {
  loaded_bytes_ += bytes.size();
  UploadedFile file{{path, source_text(bytes)}};
  if (is_lfs_pointer(file.text)) {
    file.flaw = UploadedFile::Flaw::lfs_pointer;
    file.problem = lfs_pointer_text(path);
  }
  return file;
}

}  // namespace grader
