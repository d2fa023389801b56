#include "release/kit.hpp"

#include <algorithm>

#include "publishing/publishing.hpp"
#include "release/tree.hpp"
#include "support/errors.hpp"

namespace grader {

std::vector<FileEntry> kit_sources(const Assignment& assignment, const fs::path& root) {
  const fs::path handout = root / "handout";
  Sources code;
  for (const char* folder : {"include", "src", "tests", "experiments"}) {
    code.merge(read_texts(handout, folder, {".hpp", ".cpp"}));
  }
  Sources spare_stubs;
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    const std::string stem = exercise.part + "/" + exercise.name;
    if (!code.contains("tests/" + stem + "_test.cpp")) {
      throw InputError(exercise.name + " has no public tests: handout/tests/" + stem +
                       "_test.cpp is missing");
    }
    const std::string stub = read_text(root / "student" / exercise.file());
    code["student/" + exercise.file()] = stub;
    // The kit's build learns its exercises from these. As .txt, no upload mistakes one for work.
    spare_stubs["cmake/stubs/" + stem + ".txt"] = stub;
  }
  code["student/my_tests.cpp"] = read_text(root / "student/my_tests.cpp");

  Sources kit = select_sources(code, assignment.exercise_ids());
  // By this, `submit` tells a student's own headers from the provided ones.
  std::string headers;
  for (const auto& [path, text] : kit) headers += path.starts_with("include/") ? path + "\n" : "";
  kit["cmake/provided_headers.list"] = headers;
  kit.merge(spare_stubs);
  kit.merge(read_texts(handout, "cmake", {".cmake", ".in"}));
  kit.merge(read_texts(handout, "replay", {".cpp", ".html", ".css", ".js"}));
  kit.merge(read_texts(handout, "debug", {".py"}));
  for (const char* name : {"CMakeLists.txt", "README.md"}) kit[name] = read_text(handout / name);
  // Under their own names, these would act on the checkout too.
  kit[".gitignore"] = read_text(handout / "setup/gitignore");
  kit["CMakePresets.json"] = read_text(handout / "setup/CMakePresets.json");
  for (const auto& [path, text] : read_texts(handout / "setup", "vscode", {".json"})) {
    kit["." + path] = text;
  }

  std::vector<FileEntry> files;
  files.reserve(kit.size());
  for (const auto& [path, text] : kit) files.push_back({path, text});
  return files;
}

std::vector<FileEntry> kit_files(const Assignment& assignment) {
  constexpr std::string_view include = "include/";
  std::vector<FileEntry> files = kit_sources(assignment);
  std::vector<PublishedFile> headers;
  for (const FileEntry& file : files) {
    if (!file.path.starts_with(include)) continue;
    headers.push_back({file.path.substr(include.size()), file.bytes});
  }
  files.push_back({"handout.html", handout_html(assignment)});
  for (PublishedFile& page : api_pages(assignment, headers)) {
    files.push_back({"api/" + page.path, std::move(page.bytes)});
  }
  std::ranges::sort(files, {}, &FileEntry::path);
  return files;
}

}  // namespace grader
