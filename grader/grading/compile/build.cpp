#include "compile/build.hpp"

#include <algorithm>
#include <climits>

#include "compile/cache.hpp"
#include "compile/diagnostics.hpp"
#include "compile/symbols.hpp"
#include "compile/warnings.hpp"
#include "compile/workshop.hpp"
#include "intake/directives.hpp"
#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string bridge_of(const ExerciseId& exercise) try {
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
ToolResult compile_source(Workshop& workshop, const std::string& source, Build& build) {
  if (fs::exists(prelude_file("common.hpp"))) {
    ToolResult quick = workshop.compile(source, Workshop::Style::telling);
    if (quick.succeeded()) build.warnings = warning_lines(quick.output);
    // Only the start of the output is kept, and a flood must not hide the warning that matters
    // here.
    constexpr std::size_t flood = 200'000;
    if (quick.succeeded() && quick.output.size() > flood) {
      quick = workshop.compile(source, Workshop::Style::quick);
    }
    // The optimiser would make such a variable 0, and so hide the mistake. The warning itself costs
    // nothing, since it may be false.
    if (quick.succeeded() && warns_of_uninitialised_variable(quick.output)) {
      return workshop.compile(source, Workshop::Style::unoptimised);
    }
    const bool may_be_ours =
        quick.end == ToolResult::End::failure || quick.end == ToolResult::End::memory_limit;
    if (!may_be_ours) return quick;
  }
  return workshop.compile(source, Workshop::Style::plain);
}

// The kit reads the exercise's header before the source, so a source works there without it.
bool supply_forgotten_header(Workshop& workshop, const Solution& solution) {
  const fs::path name = "hashlab" / fs::path(solution.files.front().path).replace_extension(".hpp");
  const auto includes_it = [&](const SourceFile& file) {
    return std::ranges::count(include_directives(file.text), name.string(),
                              &IncludeDirective::name) > 0;
  };
  if (std::ranges::any_of(solution.files, includes_it) || !fs::exists(handout_headers() / name)) {
    return false;
  }
  workshop.read_first(handout_headers() / name);
  return true;
}

Build build_afresh(const Solution& solution, const std::string& bridge,
                   const BuildOptions& options) {
  Workshop workshop(options);
  for (const SourceFile& file : solution.files) workshop.put(file.path, file.text);

  Build build;
  ToolResult step = compile_source(workshop, solution.files.front().path, build);
  if (step.end == ToolResult::End::failure && supply_forgotten_header(workshop, solution)) {
    step = compile_source(workshop, solution.files.front().path, build);
  }
  build.compile_seconds = workshop.cpu_seconds();
  if (step.succeeded()) {
    const std::string hook = sanitizer_hook(global_symbols(workshop.take(Toolchain::object_file)));
    if (!hook.empty()) {
      build.errors = explain_hook(hook);
      return build;
    }
    workshop.put("../bridge.o", bridge);
    step = workshop.link({"../bridge.o"});
    build.link_seconds = workshop.cpu_seconds() - build.compile_seconds;
  }
  if (step.succeeded()) {
    build.library = workshop.take(Toolchain::library_file);
  } else {
    build.errors = explain_failure(step, options.limits);
    build.hit_limit = step.end != ToolResult::End::failure;
  }
  return build;
}

}  // namespace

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
