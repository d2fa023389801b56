// Several attachments, read as one upload.

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "intake/paths.hpp"
#include "intake/reader.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

void walk_attachment(const Attachment& attachment, const std::string& path,
                     const Visitors& visitors) {
  try {
    std::error_code error;
    const fs::file_status status = fs::symlink_status(attachment.location, error);
    // A link could point at another student's work.
    if (fs::is_symlink(status))
      throw InputError(path_text(path) + " is a symbolic link, and is not followed.");
    if (fs::is_other(status))
      throw InputError(path_text(path) + " is neither a file nor a folder.");
    if (fs::is_directory(status)) {
      if (access(attachment.location.c_str(), R_OK) != 0)
        throw InputError(path_text(path) + " cannot be read.");
      if (visitors.folder(path)) walk_folder(attachment.location, in_folder(path, visitors));
    } else if (is_archive_name(path)) {
      if (visitors.folder(path)) {
        walk_archive_file(attachment.location, path, in_folder(path, visitors));
      }
    } else {
      walk_one_file(attachment.location, path, visitors);
    }
  } catch (const InputError& error) {
    visitors.unreadable(path, std::string("An attachment was ignored: ") + error.what());
  }
}

}  // namespace

Submission read_attempt(const std::string& name, std::vector<Attachment> attachments,
                        const std::vector<ExerciseId>& exercises) {
  std::ranges::stable_sort(attachments, {}, &Attachment::age);
  UploadSource source{.name = name};
  std::vector<std::string> paths;
  for (const Attachment& attachment : attachments) {
    std::string path = last_name(inner_path(attachment.name).value_or(""));
    if (path.empty()) path = "file";
    if (source.ages.contains(path)) path = fmt::format("attachment {}/{}", paths.size() + 1, path);
    source.ages[path.substr(0, path.find('/'))] = attachment.age;
    paths.push_back(path);
  }
  source.walk = [&](const Visitors& visitors) {
    for (std::size_t i = 0; i < paths.size(); ++i)
      walk_attachment(attachments[i], paths[i], visitors);
  };
  return read_source(source, exercises);
}

}  // namespace grader
