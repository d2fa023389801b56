#include "compile/attempts.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "compile/respelling.hpp"
#include "compile/warnings.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Warnings about the standard library's own lines, whose paths are absolute, are mostly false.
bool warns_of_uninitialised_variable(const std::string& output) {
  return std::ranges::any_of(split_lines(output), [](const std::string& line) {
    return !line.starts_with('/') && line.ends_with("uninitialized]");
  });
}

// The precompiled header takes memory, declares names that the student did not ask for, and may be
// damaged, so an error counts only if it also comes without it.
ToolResult compile_as_written(BuildFolder& folder, const std::string& source,
                              std::string& warnings) {
  if (fs::exists(prelude_file("common.hpp"))) {
    ToolResult quick = folder.compile(source, BuildFolder::Style::telling);
    if (quick.succeeded()) warnings = warning_lines(quick.output);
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

bool has_errors(const ToolResult& result) { return result.end == ToolResult::End::failure; }

// These are slow to read, or declare a name that a student may use for something else. So each is
// added only if its name occurs in the solution.
Words headers_for(const Solution& solution, const fs::path& exercise_header) {
  Words headers{prelude_file("portable.hpp")};
  for (const char* name :
       {"any",        "atomic",        "bitset",        "chrono",  "complex", "deque",
        "filesystem", "format",        "forward_list",  "fstream", "list",    "map",
        "mutex",      "numbers",       "queue",         "ratio",   "set",     "span",
        "stack",      "unordered_map", "unordered_set", "variant", "vector"}) {
    const auto mentions_it = [&](const SourceFile& file) {
      return file.text.find(name) != std::string::npos;
    };
    if (std::ranges::any_of(solution.files, mentions_it)) headers.emplace_back(name);
  }
  if (!exercise_header.empty()) headers.push_back(exercise_header);
  return headers;
}

constexpr const char* respelled_folder = "../respelled/";

// False if there is nothing to respell. With #line, errors and crashes still name the student's own
// file, and quote it.
bool put_respelled(const BuildFolder& folder, const Solution& solution) {
  bool differs = false;
  for (const SourceFile& file : solution.files) {
    const std::string text = without_long_long(file.text);
    differs = differs || text != file.text;
    std::ostringstream copy;
    copy << "#line 1 " << std::quoted(file.path) << '\n' << text;
    folder.put(respelled_folder + file.path, copy.str());
  }
  return differs;
}

// The file, line and column.
std::string place_of_first_error(const ToolResult& result) {
  const std::size_t at = result.output.find(" error: ");
  if (at == std::string::npos) return {};
  const std::size_t start = result.output.rfind('\n', at) + 1;
  return result.output.substr(start, at - start);
}

// A later attempt is worth showing only if it got past the earlier one's first error.
ToolResult more_telling(ToolResult earlier, ToolResult later) {
  if (later.succeeded()) return later;
  const bool got_further =
      has_errors(later) && later.output.find(place_of_first_error(earlier)) == std::string::npos;
  return got_further ? std::move(later) : std::move(earlier);
}

}  // namespace

ToolResult compile_solution(BuildFolder& folder, const Solution& solution, const fs::path& header,
                            const std::string& bridge, std::string& warnings) {
  const std::string& source = solution.files.front().path;
  ToolResult best = compile_as_written(folder, source, warnings);
  const auto attempt = [&](const std::string& path) {
    folder.read_first(headers_for(solution, header));
    ToolResult result = folder.compile(path, BuildFolder::Style::plain);
    best = has_errors(best) ? more_telling(std::move(best), std::move(result)) : std::move(result);
  };
  if (has_errors(best)) attempt(source);
  const bool misses_a_function =
      best.succeeded() &&
      defines_long_long_twin(global_symbols(folder.take(Toolchain::object_file)),
                             global_symbols(bridge));
  if ((has_errors(best) || misses_a_function) && put_respelled(folder, solution)) {
    attempt(respelled_folder + source);
  }
  return best;
}

}  // namespace grader
