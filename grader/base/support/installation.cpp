#include "support/installation.hpp"

#include <algorithm>

#include "support/errors.hpp"

namespace grader {
namespace {

fs::path find_beside_binary(const fs::path& relative) {
  const fs::path folder = fs::read_symlink("/proc/self/exe").parent_path().parent_path() / relative;
  std::error_code error;
  fs::path found = fs::canonical(folder, error);
  if (error) {
    throw GraderFault("this copy of hashlab is incomplete: " + folder.string() + ": " +
                      error.message());
  }
  return found;
}

void add_exercises_in(const fs::path& folder, std::vector<ExerciseId>& exercises) {
  std::error_code unreadable;
  for (const fs::directory_entry& part : fs::directory_iterator(folder, unreadable)) {
    if (!part.is_directory()) continue;
    for (const fs::directory_entry& file : fs::directory_iterator(part, unreadable)) {
      const ExerciseId id{part.path().filename(), file.path().stem()};
      const fs::path header = data_dir() / "handout/include/hashlab" / id.part / (id.name + ".hpp");
      if (file.path().extension() != ".cpp" || !fs::exists(header)) continue;
      if (std::ranges::find(exercises, id) == exercises.end()) exercises.push_back(id);
    }
  }
}

// Someone who works in student/ may have added files there, or renamed some.
std::vector<ExerciseId> list_exercises() {
  std::vector<ExerciseId> exercises;
  for (const char* top : {"reference", "student"}) add_exercises_in(data_dir() / top, exercises);
  if (exercises.empty()) {
    throw GraderFault("this copy of hashlab is incomplete: no exercise in " + data_dir().string());
  }
  std::sort(exercises.begin(), exercises.end(),
            [](const ExerciseId& a, const ExerciseId& b) { return a.file() < b.file(); });
  return exercises;
}

}  // namespace

fs::path data_dir() {
  static const fs::path folder = find_beside_binary("share/hashlab");
  return folder;
}

fs::path library_dir() {
  static const fs::path folder = find_beside_binary("lib/hashlab");
  return folder;
}

const std::vector<ExerciseId>& known_exercises() {
  static const std::vector<ExerciseId> exercises = list_exercises();
  return exercises;
}

}  // namespace grader
