#pragma once

// The course that is being taught: the built-in one, with an instructor's folder laid over it.

#include <optional>

#include "support/installation.hpp"
#include "support/overlay.hpp"

namespace grader {

class Course {
 public:
  // Throws InputError for a folder whose exercises cannot be identified.
  explicit Course(std::optional<fs::path> folder = {});

  const std::optional<fs::path>& folder() const { return folder_; }
  // Laid out as the checkout is.
  const Overlay& files() const { return files_; }
  // By part and name.
  const std::vector<ExerciseId>& exercises() const { return exercises_; }

  // Whether the exercise is the folder's own: a new one, or one whose interface differs from the
  // built-in one of that name, which it then replaces completely.
  bool owns(const ExerciseId& exercise) const;

  // Whether the built-in course has a file at this path of files(). The folder may have one too.
  bool has_built_in(const fs::path& file) const;
  // Whether files() gives the built-in file for this path, and not one from the folder.
  bool uses_built_in(const fs::path& file) const;

  // The folder's C++ files, as they were when it was opened. Empty without a folder.
  const Sources& sources() const { return sources_; }
  // Changes whenever they do.
  const std::string& digest() const { return digest_; }

 private:
  void open_folder();

  std::optional<fs::path> folder_;
  Overlay files_;
  std::vector<ExerciseId> exercises_;
  std::vector<ExerciseId> own_;
  Sources sources_;
  std::string digest_;
};

// A process has one course, as its checks are loaded into it. At first it is the built-in one.
const Course& course();
void use_course(Course chosen);

const std::vector<ExerciseId>& known_exercises();

// Where Course::files() has the header that is included as <hashlab/HEADER>.
std::string public_header_path(const std::string& header);

// The exercise of a file named <exercise>.* or <exercise>_*.*. The longest name wins, as one
// exercise's name may begin with another's.
std::optional<ExerciseId> owner_of(const fs::path& file, const std::vector<ExerciseId>& exercises);

// Whether they differ only in comments, spacing and preprocessor lines.
bool have_same_tokens(const std::string& one, const std::string& other);

}  // namespace grader
