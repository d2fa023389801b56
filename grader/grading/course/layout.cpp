#include "course/layout.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "course/mistake.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

bool is_at(const std::string& path, const std::optional<ExerciseId>& owner, const char* folder) {
  return owner && path == folder + owner->file();
}

// The built-in checks were compiled with the built-in files, and cannot follow a change to them.
void judge_replacement(const std::string& path, const std::string& text,
                       const std::optional<ExerciseId>& owner) {
  const bool is_header = owner && path == public_header_path(owner->header());
  if (path.starts_with("reference/") || path.starts_with("handout/tests/") ||
      is_at(path, owner, "grader/checks/")) {
    return;
  }
  const bool is_public = path.starts_with("handout/");
  if (is_public && have_same_tokens(text, read_text(data_dir() / path))) return;
  if (is_header) {
    refuse_course(path,
                  "this changes the interface, so the exercise needs a solution of its own: "
                  "write reference/" +
                      owner->file());
  }
  refuse_course(path, fmt::format("a built-in file has this path, and hashlab was built with it. {}"
                                  "Give yours another name",
                                  is_public ? "Only its comments may be changed. " : ""));
}

void judge_source(const std::string& path, const std::optional<ExerciseId>& owner) {
  const bool in_its_part = owner && fs::path(path).parent_path() == "handout/tests/" + owner->part;
  if (path.starts_with("handout/tests/") &&
      (!in_its_part || is_at(path, owner, "handout/tests/"))) {
    refuse_course(path,
                  "public tests go in handout/tests/PART/NAME_test.cpp, where PART/NAME is an "
                  "exercise. A second file may be NAME_anything.cpp, and helpers go in a header");
  }
  if (path.starts_with("grader/bridges/") &&
      !(is_at(path, owner, "grader/bridges/") && course().owns(*owner))) {
    refuse_course(path,
                  "a bridge must be grader/bridges/PART/NAME.cpp, where PART/NAME is one of this "
                  "folder's own exercises");
  }
}

// A file one folder too high would otherwise do nothing, in silence.
void refuse_stray_sources() {
  for (const char* top : {"grader", "handout"}) {
    for (const auto& [path, file] : Overlay(course().folder().value()).files(top, {".cpp"})) {
      if (course().sources().contains(path) || path.starts_with("grader/variants/") ||
          path.starts_with("handout/experiments/") || path.starts_with("handout/setup/") ||
          path.starts_with("handout/replay/")) {
        continue;
      }
      refuse_course(path,
                    "nothing compiles a file here. Hidden checks go in grader/checks/PART/, and "
                    "public tests in handout/tests/PART/");
    }
  }
}

// A misspelt name would otherwise leave the file out of the audit or the handout, in silence.
void refuse_misnamed(const std::string& folder, Extensions extensions,
                     const std::vector<std::string>& endings) {
  std::vector<std::string> known;
  for (const ExerciseId& id : known_exercises()) {
    for (const std::string& ending : endings) known.push_back(id.part + "/" + id.name + ending);
  }
  for (const auto& [path, file] : Overlay(course().folder().value()).files(folder, extensions)) {
    const fs::path name = file.parent_path().filename() / file.filename();
    const bool is_general = fs::path(path).parent_path() == "handout/text";
    if (is_general || name.filename() == "introduction.md" || name.filename() == "README.md")
      continue;
    if (std::ranges::count(known, name.native()) > 0) continue;
    refuse_course(path, fmt::format("this is no exercise's file, so nothing would read it. Should "
                                    "its path end in {}?",
                                    nearest(name.native(), known)));
  }
}

}  // namespace

void require_sound_layout() {
  for (const auto& [path, text] : course().sources()) {
    if (path.ends_with(".cc") || path.ends_with(".cxx")) {
      refuse_course(path, "only files that end in .cpp are compiled; rename it");
    }
    const std::optional<ExerciseId> owner = owner_of(path, known_exercises());
    if (course().has_built_in(path)) judge_replacement(path, text, owner);
    if (path.ends_with(".cpp")) judge_source(path, owner);
  }
  refuse_stray_sources();
  refuse_misnamed("grader/mutants", {".yaml", ".yml"}, {".yaml", ".survivors.yaml"});
  refuse_misnamed("grader/variants", {".cpp"}, {".cpp"});
  refuse_misnamed("handout/text", {".md"}, {".md"});
}

}  // namespace grader
