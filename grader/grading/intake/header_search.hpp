#pragma once

#include "intake/directives.hpp"
#include "intake/upload.hpp"

namespace grader {

// The file that an #include means, for one exercise's source.
class HeaderSearch {
 public:
  HeaderSearch(UploadedCode& code, const ExerciseId& exercise, const std::string& source_path);

  struct Match {
    const UploadedFile* file = nullptr;
    bool as_in_kit = false;  // in the student's folder, just where the kit's compiler finds it
  };

  // First where the kit's compiler looks, in its order. Failing that, the file may have been moved
  // or renamed: course sites flatten folders, and Windows and macOS ignore letter case.
  Match find(const IncludeDirective& directive, const std::string& from);

  bool has_kit_layout() const { return student_folder_.has_value(); }

  // The path from the kit's student/, whatever that is called here. Empty if it is not in there.
  std::string within_student_folder(const std::string& path) const;

 private:
  std::vector<std::string> places_for(const IncludeDirective& directive,
                                      const std::string& from) const;
  const UploadedFile* nearest_namesake(const IncludeDirective& directive, const std::string& from,
                                       const std::vector<std::string>& places);
  const UploadedFile* newest_version(const UploadedFile& file);

  UploadedCode& code_;
  std::optional<std::string> student_folder_;  // with its last slash, if the kit's layout is kept
};

}  // namespace grader
