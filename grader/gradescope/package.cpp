#include "gradescope/package.hpp"

#include <algorithm>

#include "support/digest.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// The grader's own tests, and what work in a checkout leaves behind.
bool stays_at_home(const fs::path& relative) {
  const std::string name = relative.filename();
  return relative == "grader/tests" || name.starts_with('.') || name.starts_with('#') ||
         name.ends_with('~') || fs::exists(data_dir() / relative / "CMakeCache.txt");
}

void add_sources(const fs::path& relative, std::vector<FileEntry>& files) {
  const fs::path path = data_dir() / relative;
  if (fs::is_directory(path)) {
    for (const fs::directory_entry& entry : fs::directory_iterator(path)) {
      const fs::path child = relative / entry.path().filename();
      if (!stays_at_home(child)) add_sources(child, files);
    }
  } else if (fs::is_regular_file(path)) {
    const std::string bytes = read_file(path);
    files.push_back({"hashlab" / relative, bytes, bytes.starts_with("#!")});
  }
}

}  // namespace

std::vector<FileEntry> autograder_files(const Assignment& assignment) {
  const fs::path image = data_dir() / "grader/gradescope/image";
  if (!fs::exists(image) || !fs::exists(data_dir() / "CMakeLists.txt")) {
    throw GraderFault("this copy of hashlab lacks its sources in " + data_dir().string());
  }
  constexpr std::size_t seed_bytes = 16;
  std::vector<FileEntry> files = {
      {"setup.sh", read_file(image / "setup.sh"), true},
      {"run_autograder", read_file(image / "run_autograder"), true},
      {"Dockerfile", read_file(image / "Dockerfile")},
      {"assignment.yaml",
       assignment.seed ? assignment.text : text_with_seed(assignment, random_hex(seed_bytes))},
  };
  for (const char* top :
       {"CMakeLists.txt", "README.md", "docs", "grader", "handout", "reference", "student"}) {
    add_sources(top, files);
  }
  std::ranges::sort(files, {}, &FileEntry::path);
  return files;
}

}  // namespace grader
