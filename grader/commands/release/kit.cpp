#include "release/kit.hpp"

#include <algorithm>

#include "intake/course_headers.hpp"
#include "intake/directives.hpp"
#include "intake/stubs.hpp"
#include "publishing/conditions.hpp"
#include "publishing/publishing.hpp"
#include "release/selection.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// What todo() and Random need.
bool is_basic(const std::string& path) {
  constexpr std::string_view headers = "include/hashlab/";
  if (path.starts_with(headers)) return is_basic_header(path.substr(headers.size()));
  return path == "src/todo.cpp" || path == "src/random.cpp" || path == "src/arithmetic.cpp" ||
         path == "src/mix.hpp";
}

// Whether the kit needs more of the built-in course's library than that.
bool needs_built_in_library(const Assignment& assignment, const Sources& code) {
  const auto borrows = [&](const IncludeDirective& directive) {
    const std::string path = "include/" + directive.name;
    return code.contains(path) && course().uses_built_in("handout/" + path) && !is_basic(path);
  };
  const auto needs_it = [&](const auto& file) {
    const auto& [path, text] = file;
    return !course().uses_built_in("handout/" + path) &&
           (path.starts_with("experiments/") ||
            std::ranges::any_of(include_directives(text), borrows));
  };
  return Conditions(assignment).hold("built-in") || std::ranges::any_of(code, needs_it);
}

std::string stub_of(const ExerciseId& exercise) {
  if (!has_course_stub(exercise)) return read_text(data_dir() / "student" / exercise.file());
  std::string stub = pristine_stub(exercise);
  if (!stub.empty()) return stub;
  throw InputError((course().files() / ("reference/" + exercise.file())).string() +
                   ": the stub would be the whole solution. Put what students are to write between "
                   "a line // SOLUTION todo(\"name\"); and a line // END");
}

}  // namespace

std::vector<FileEntry> kit_sources(const Assignment& assignment) {
  const Overlay handout = course().files().inside("handout");
  Sources code;
  for (const char* folder : {"include", "src", "tests", "experiments"}) {
    code.merge(
        handout.texts(folder, {".hpp", ".cpp", ".h", ".hh", ".inc", ".ipp", ".tpp", ".def"}));
  }
  const bool has_library = needs_built_in_library(assignment, code);
  if (!has_library) {
    std::erase_if(code, [](const auto& file) {
      return course().uses_built_in("handout/" + file.first) && !is_basic(file.first);
    });
  }
  Sources spare_stubs;
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    const std::string stub = stub_of(exercise);
    code["student/" + exercise.file()] = stub;
    // The kit's build learns its exercises from these. As .txt, no upload mistakes one for work.
    spare_stubs["cmake/stubs/" + exercise.part + "/" + exercise.name + ".txt"] = stub;
  }
  const Conditions conditions(assignment);
  code["student/my_tests.cpp"] =
      read_text(conditions.hold("built-in") ? data_dir() / "student/my_tests.cpp"
                                            : handout / "setup/my_tests.cpp");

  Sources kit = select_sources(code, assignment.exercise_ids());
  // By this, `submit` tells a student's own headers from the provided ones.
  std::string headers;
  for (const auto& [path, text] : kit) headers += path.starts_with("include/") ? path + "\n" : "";
  kit["cmake/provided_headers.list"] = headers;
  // The kit compiles these together. A course's own files may use the same names.
  std::string built_in;
  for (const auto& [path, text] : kit) {
    if (path.ends_with(".cpp") && course().uses_built_in("handout/" + path))
      built_in += path + "\n";
  }
  kit["cmake/built_in.list"] = built_in;
  kit.merge(spare_stubs);
  kit.merge(handout.texts("cmake", {".cmake", ".in", ".list", ".hpp"}));
  kit.merge(handout.texts("runner", {".cpp"}));
  if (has_library) kit.merge(handout.texts("replay", {".cpp", ".html", ".css", ".js"}));
  kit.merge(handout.texts("debug", {".py"}));
  kit["CMakeLists.txt"] = read_text(handout / "CMakeLists.txt");
  kit["README.md"] = conditions.applied_to(handout / "README.md");
  // Under their own names, these would act on the checkout too.
  kit[".gitignore"] = read_text(handout / "setup/gitignore");
  kit["CMakePresets.json"] = read_text(handout / "setup/CMakePresets.json");
  for (const auto& [path, text] : handout.inside("setup").texts("vscode", {".json"})) {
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
