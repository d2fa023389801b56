#include "gradescope/package.hpp"

#include <algorithm>

#include "support/digest.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

void add_file(const std::string& name, const fs::path& file, std::vector<FileEntry>& files) {
  const std::string bytes = read_file(file);
  files.push_back({name, bytes, bytes.starts_with("#!")});
}

// Without the grader's own tests, and the links that keep old paths working.
void add_hashlab(std::vector<FileEntry>& files) {
  for (const char* name : {"CMakeLists.txt", "README.md"}) {
    if (fs::exists(data_dir() / name))
      add_file("hashlab" / fs::path(name), data_dir() / name, files);
  }
  for (const char* top : {"docs", "grader", "handout", "reference", "student"}) {
    for (const auto& [name, file] : Overlay(data_dir()).files(top)) {
      const fs::path folder = name.substr(0, name.find('/', name.find('/') + 1));
      const bool is_link = folder.parent_path() == "grader" && fs::is_symlink(data_dir() / folder);
      if (folder != "grader/tests" && !is_link) add_file("hashlab/" + name, file, files);
    }
  }
}

// Only these folders: beside them there may be anything, such as the class's work.
void add_course(const fs::path& folder, std::vector<FileEntry>& files) {
  for (const char* top : {"grader", "handout", "reference"}) {
    for (const auto& [name, file] : Overlay(folder).files(top)) {
      add_file("course/" + name, file, files);
    }
  }
}

std::string packaged_text(const Assignment& assignment) {
  constexpr std::size_t seed_bytes = 16;
  std::string text = assignment.text;
  if (!assignment.seed) text = text_with(text, "seed", random_hex(seed_bytes));
  if (!assignment.course_folder) return text;
  // The title may have come from the folder's name.
  return text_with(text_with(text, "title", assignment.title), "course_folder", "course");
}

}  // namespace

std::vector<FileEntry> autograder_files(const Assignment& assignment) {
  const fs::path image = data_dir() / "grader/commands/gradescope/image";
  if (!fs::exists(image) || !fs::exists(data_dir() / "CMakeLists.txt")) {
    throw GraderFault("this copy of hashlab lacks its sources in " + data_dir().string());
  }
  std::vector<FileEntry> files = {
      {"setup.sh", read_file(image / "setup.sh"), true},
      {"run_autograder", read_file(image / "run_autograder"), true},
      {"Dockerfile", read_file(image / "Dockerfile")},
      {"assignment.yaml", packaged_text(assignment)},
  };
  add_hashlab(files);
  if (assignment.course_folder) add_course(*assignment.course_folder, files);
  std::ranges::sort(files, {}, &FileEntry::path);
  return files;
}

}  // namespace grader
