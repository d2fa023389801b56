#include "compile/build.hpp"

#include <algorithm>
#include <climits>

#include "compile/build_folder.hpp"
#include "compile/cache.hpp"
#include "compile/diagnostics.hpp"
#include "compile/symbols.hpp"
#include "compile/warnings.hpp"
#include "intake/directives.hpp"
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

// Warnings about the standard library's own lines, whose paths are absolute, are mostly false.
bool warns_of_uninitialised_variable(const std::string& output) {
  return std::ranges::any_of(split_lines(output), [](const std::string& line) {
    return !line.starts_with('/') && line.ends_with("uninitialized]");
  });
}

// The precompiled header takes memory, declares names that the student did not ask for, and may be
// damaged, so an error counts only if it also comes without it.
ToolResult compile_source(BuildFolder& folder, const std::string& source, Build& build) {
  if (fs::exists(prelude_file("common.hpp"))) {
    ToolResult quick = folder.compile(source, BuildFolder::Style::telling);
    if (quick.succeeded()) build.warnings = warning_lines(quick.output);
    // Only the start of the output is kept, and a flood must not hide the warning that matters
    // here.
    constexpr std::size_t flood = 200'000;
    if (quick.succeeded() && quick.output.size() > flood) {
      quick = folder.compile(source, BuildFolder::Style::quick);
    }
    // The optimiser would make such a variable 0, and so hide the mistake. The warning itself costs
    // nothing, since it may be false.
    if (quick.succeeded() && warns_of_uninitialised_variable(quick.output)) {
      return folder.compile(source, BuildFolder::Style::unoptimised);
    }
    const bool may_be_ours =
        quick.end == ToolResult::End::failure || quick.end == ToolResult::End::memory_limit;
    if (!may_be_ours) return quick;
  }
  return folder.compile(source, BuildFolder::Style::plain);
}

// The kit reads the exercise's header before the source, so a source works there without it.
bool supply_forgotten_header(BuildFolder& folder, const Solution& solution) {
  const fs::path name = "hashlab" / fs::path(solution.files.front().path).replace_extension(".hpp");
  const auto includes_it = [&](const SourceFile& file) {
    return std::ranges::count(include_directives(file.text), name.string(),
                              &IncludeDirective::name) > 0;
  };
  const fs::path copy = Toolchain::course_headers / name;
  const bool is_the_courses = course_headers().contains(copy);
  if (std::ranges::any_of(solution.files, includes_it)) return false;
  if (!is_the_courses && !fs::exists(handout_headers() / name)) return false;
  folder.read_first(is_the_courses ? copy : handout_headers() / name);
  return true;
}

Build build_afresh(const Solution& solution, const std::string& bridge,
                   const BuildOptions& options) {
  BuildFolder folder(options);
  for (const SourceFile& file : solution.files) folder.put(file.path, file.text);

  for (const auto& [path, text] : course_headers()) folder.put(path, text);

  Build build;
  ToolResult step = compile_source(folder, solution.files.front().path, build);
  if (step.end == ToolResult::End::failure && supply_forgotten_header(folder, solution)) {
    step = compile_source(folder, solution.files.front().path, build);
  }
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
