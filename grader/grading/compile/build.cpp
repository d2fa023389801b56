#include "compile/build.hpp"

#include <algorithm>
#include <climits>

#include "compile/attempts.hpp"
#include "compile/build_folder.hpp"
#include "compile/cache.hpp"
#include "compile/diagnostics.hpp"
#include "compile/symbols.hpp"
#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

CourseObjects course_objects;

// By their paths in a build folder.
Sources course_headers() {
  constexpr std::string_view include = "handout/include/";
  Sources headers;
  for (const auto& [path, text] : course().sources()) {
    if (path.starts_with(include)) {
      headers[Toolchain::course_headers + path.substr(include.size())] = text;
    }
  }
  return headers;
}

std::string bridge_of(const ExerciseId& exercise) try {
  if (course().owns(exercise)) return course_objects.bridges.at(exercise.name);
  return read_file(library_dir() / "bridges" / (exercise.name + ".o"));
} catch (const InputError& error) {
  throw GraderFault(std::string("this copy of hashlab is incomplete: ") + error.what());
}

std::string cache_key(const Solution& solution, const std::string& bridge,
                      const BuildOptions& options) {
  const std::string settings = std::to_string(options.confined) + " " +
                               std::to_string(options.limits.compile_seconds) + " " +
                               std::to_string(options.limits.compile_memory_mb);
  std::vector<std::string_view> parts{"warnings and library", toolchain().fingerprint, bridge,
                                      settings};
  const Sources headers = course_headers();
  for (const auto& [path, text] : headers) parts.insert(parts.end(), {path, text});
  parts.emplace_back(course_objects.provided);
  for (const SourceFile& file : solution.files) parts.insert(parts.end(), {file.path, file.text});
  return digest(parts);
}

// An archive can hold names that no folder can.
std::string unusable_name(const Solution& solution) {
  for (const SourceFile& file : solution.files) {
    const fs::path path = file.path;
    const auto unusable = [](const fs::path& name) {
      return name == ".." || name.native().size() > NAME_MAX;
    };
    const auto below = [&](const SourceFile& other) {
      return other.path.starts_with(file.path + "/");
    };
    if (path.is_absolute() || file.path.size() > PATH_MAX / 2 ||
        std::any_of(path.begin(), path.end(), unusable) ||
        std::any_of(solution.files.begin(), solution.files.end(), below)) {
      return file.path;
    }
  }
  return "";
}

// As the tools see it. Empty if the source is not named after a header.
fs::path header_of(const Solution& solution) {
  const fs::path name = "hashlab" / fs::path(solution.files.front().path).replace_extension(".hpp");
  fs::path copy = Toolchain::course_headers / name;
  if (course_headers().contains(copy)) return copy;
  return fs::exists(handout_headers() / name) ? handout_headers() / name : fs::path();
}

Build build_afresh(const Solution& solution, const std::string& bridge,
                   const BuildOptions& options) {
  BuildFolder folder(options);
  for (const SourceFile& file : solution.files) folder.put(file.path, file.text);

  for (const auto& [path, text] : course_headers()) folder.put(path, text);

  Build build;
  ToolResult step = compile_solution(folder, solution, header_of(solution), bridge, build.warnings);
  build.compile_seconds = folder.cpu_seconds();
  if (step.succeeded()) {
    const std::string hook = sanitizer_hook(global_symbols(folder.take(Toolchain::object_file)));
    if (!hook.empty()) {
      build.errors = explain_hook(hook);
      return build;
    }
    folder.put("../bridge.o", bridge);
    Words archives;
    if (!course_objects.provided.empty()) {
      folder.put(archives.emplace_back("../provided.a"), course_objects.provided);
    }
    step = folder.link({"../bridge.o"}, archives);
    build.link_seconds = folder.cpu_seconds() - build.compile_seconds;
  }
  if (step.succeeded()) {
    build.library = folder.take(Toolchain::library_file);
  } else {
    build.errors = explain_failure(step, options.limits);
    build.hit_limit = step.end != ToolResult::End::failure;
  }
  return build;
}

}  // namespace

void use_course_objects(CourseObjects objects) { course_objects = std::move(objects); }

Build build_exercise(const ExerciseId& exercise, const Solution& solution,
                     const BuildOptions& options) {
  if (solution.files.empty()) return {.errors = solution.problem};
  if (const std::string name = unusable_name(solution); !name.empty()) {
    return {.errors = "No file can have the name " + printable(name, 200) + ". Rename it."};
  }
  const std::string bridge = bridge_of(exercise);
  if (!options.use_cache) return build_afresh(solution, bridge, options);

  const BuildCache cache;
  const std::string key = cache_key(solution, bridge, options);
  // An entry holds the warnings, a zero byte and the library.
  if (const auto entry = cache.find(key)) {
    const std::size_t end = entry->find('\0');
    return {.library = entry->substr(end + 1), .warnings = entry->substr(0, end)};
  }
  Build build = build_afresh(solution, bridge, options);
  if (!build.library.empty()) cache.store(key, build.warnings + '\0' + build.library);
  return build;
}

}  // namespace grader
