#include "intake/submission.hpp"

#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/reader.hpp"
#include "support/errors.hpp"

namespace grader {

Submission read_submission(const fs::path& upload, const std::vector<ExerciseId>& exercises) {
  const std::string name = upload;
  std::error_code error;
  const fs::file_status status = fs::status(upload, error);
  if (status.type() == fs::file_type::not_found)
    throw InputError(path_text(name) + " does not exist");
  if (error) throw InputError("cannot read " + path_text(name) + ": " + error.message());
  if (!fs::is_directory(status) && !fs::is_regular_file(status)) {
    throw InputError(path_text(name) + " is not a folder, an archive or a source file");
  }
  const auto walk = [&](const Visitors& visitors) {
    if (fs::is_directory(status)) return walk_folder(upload, visitors);
    // Downloads lose their extensions, so whatever is not code is tried as an archive.
    if (!is_code_name(name)) return walk_archive_file(upload, name, visitors);
    walk_one_file(upload, inner_path(upload.filename().string()).value_or(""), visitors);
  };
  return read_source({name, walk}, exercises);
}

Submission read_submission(const std::string& name, const std::vector<FileEntry>& files,
                           const std::vector<ExerciseId>& exercises) {
  return read_source({name, [&](const Visitors& visitors) { walk_entries(files, visitors); }},
                     exercises);
}

}  // namespace grader
