#include "course/units.hpp"

#include "config/course.hpp"
#include "course/bridge_writer.hpp"
#include "intake/directives.hpp"
#include "support/digest.hpp"
#include "support/installation_digest.hpp"

namespace grader {
namespace {

Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

// Paths in the course folder are relative, so its objects stay good when it is moved.
Words public_options() {
  const Words rest{"-fPIC",
                   "-fno-gnu-unique",
                   "-D_GLIBCXX_ASSERTIONS",
                   "-Werror=return-type",
                   "-fmax-errors=3",
                   "-ftemplate-backtrace-limit=4",
                   "-ftrack-macro-expansion=0",
                   "-fdiagnostics-color=never",
                   "-Ihandout/include",
                   "-I" + handout_headers().string()};
  return Words{"-std=c++20"} + processor_flags() + rest;
}

Words hidden_options() {
  Words options = public_options() + Words{"-Igrader"};
  for (const char* root : {"authoring", "base", "checks/common", "bridges/common", ""}) {
    options.push_back("-I" + (data_dir() / "grader" / root).string());
  }
  return options;
}

// Whichever folder an #include searches, it can only reach a file with the same last name.
void add_dependencies(const std::string& path, const Sources& files, Sources& reached) {
  if (!reached.emplace(path, files.at(path)).second) return;
  for (const IncludeDirective& directive : include_directives(files.at(path))) {
    for (const auto& [other, text] : files) {
      if (fs::path(other).filename() == fs::path(directive.name).filename()) {
        add_dependencies(other, files, reached);
      }
    }
  }
}

CourseUnit unit_for(const std::string& source, const Words& options, const Sources& files) {
  Sources reached;
  add_dependencies(source, files, reached);
  std::vector<std::string_view> parts{"course object", installation_digest(),
                                      toolchain().fingerprint, source};
  parts.insert(parts.end(), options.begin(), options.end());
  for (const auto& [path, text] : reached) parts.insert(parts.end(), {path, text});
  return {source, options, digest(parts)};
}

void add_bridge(const ExerciseId& exercise, CourseUnits& units) {
  const std::string path = "grader/bridges/" + exercise.file();
  Words options = hidden_options();
  if (!units.files.contains(path)) units.files[path] = bridge_for(exercise);
  for (const std::string& header : borrowed_bridge_headers(exercise)) {
    options = options + Words{"-include", header};
  }
  units.checks.push_back(unit_for(path, options, units.files));
  // As tools/cmake/subject.cmake builds the built-in bridges.
  const Words serving{"-DHASHLAB_SERVE", "-O1", "-foptimize-sibling-calls", "-include",
                      "bulk/step_hook.hpp"};
  units.bridges.emplace(exercise.name, unit_for(path, options + serving, units.files));
}

}  // namespace

CourseUnits course_units() {
  CourseUnits units{course().sources()};
  const Words prelude{"-include", data_dir() / "grader/grading/course/prelude.hpp"};
  for (const auto& [path, text] : course().sources()) {
    // The tests of pitfalls carry no points, and run only in the kit.
    if (!path.ends_with(".cpp") || path.ends_with("_pitfalls.cpp")) continue;
    if (path.starts_with("grader/checks/")) {
      units.checks.push_back(unit_for(path, hidden_options() + prelude, units.files));
    } else if (path.starts_with("handout/tests/")) {
      units.checks.push_back(unit_for(path, public_options() + prelude, units.files));
    } else if (path.starts_with("handout/src/") && !course().has_built_in(path)) {
      // In the kit it stands among the built-in sources, and can include "../testing/...".
      const Words helpers{"-O1", "-iquote", data_dir() / fs::path(path).parent_path(), "-iquote",
                          data_dir() / "handout/src/testing"};
      units.provided.push_back(unit_for(path, public_options() + helpers, units.files));
    }
  }
  for (const ExerciseId& exercise : known_exercises()) {
    if (course().owns(exercise)) add_bridge(exercise, units);
  }
  return units;
}

}  // namespace grader
