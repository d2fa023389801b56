#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/export/layouts.hpp"

namespace grader {

// "gradescope", "canvas" and so on.
std::vector<std::string> layout_names();

// A class's submissions as a platform exported them: a folder or an archive.
class ClassExport {
 public:
  // Recognises the layout unless told. `output` is passed over, should it be inside the export.
  // Throws InputError if there is no submission.
  ClassExport(const fs::path& path, const std::optional<std::string>& layout_name,
              const fs::path& output, const KnownIds& known = {});

  std::string layout;
  Platform platform = Platform::other;
  // In the same order on every host. Their files last as long as this object.
  std::vector<Upload> uploads;
  std::vector<std::string> notes;  // on entries without a student, and groups without an upload

  std::vector<Student> students() const;

 private:
  std::optional<TempDir> unpacked_;
};

}  // namespace grader
