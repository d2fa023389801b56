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

ToolResult compile_with_warnings(BuildFolder& folder, const std::string& source,
                                 std::string& warnings) {
  ToolResult result = folder.compile(source, BuildFolder::Style::telling);
  if (!result.succeeded()) return result;
  warnings = warning_lines(result.output);
  // Only the start of the output is kept, and a flood must not hide the warning that matters here.
  constexpr std::size_t flood = 200'000;
  if (result.output.size() > flood) result = folder.compile(source, BuildFolder::Style::quick);
  // The optimiser would make such a variable 0, and so hide the mistake. The warning itself costs
  // nothing, since it may be false.
  if (result.succeeded() && warns_of_uninitialised_variable(result.output)) {
    return folder.compile(source, BuildFolder::Style::unoptimised);
  }
  return result;
}

bool has_errors(const ToolResult& result) { return result.end == ToolResult::End::failure; }

// The precompiled header takes memory, declares names that the student did not ask for, and may be
// damaged, so an error counts only if it also comes without it.
bool may_be_ours(const ToolResult& result) {
  return has_errors(result) || result.end == ToolResult::End::memory_limit;
}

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

// As "mine.cpp:4:32: error: ". Empty if the compiler named none, and so found in any text.
std::string place_of_first_error(const ToolResult& result) {
  constexpr std::string_view mark = " error: ";
  const std::size_t at = result.output.find(mark);
  if (at == std::string::npos) return {};
  const std::size_t start = result.output.rfind('\n', at) + 1;
  return result.output.substr(start, at + mark.size() - start);
}

}  // namespace

ToolResult compile_solution(BuildFolder& folder, const Solution& solution, const fs::path& header,
                            const std::string& bridge, std::string& warnings) {
  const std::string& source = solution.files.front().path;
  ToolResult best = compile_with_warnings(folder, source, warnings);
  if (may_be_ours(best)) best = folder.compile(source, BuildFolder::Style::plain);
  const auto attempt = [&](const std::string& path) {
    folder.read_first(headers_for(solution, header));
    ToolResult result = compile_with_warnings(folder, path, warnings);
    // An attempt that stops at the same error has nothing new to tell.
    const bool repeats = result.output.find(place_of_first_error(best)) != std::string::npos;
    if (has_errors(best) && has_errors(result) && repeats) return;
    if (may_be_ours(result)) result = folder.compile(path, BuildFolder::Style::plain);
    // If it ran into a limit, the earlier errors say more.
    if (result.succeeded() || has_errors(result) || !has_errors(best)) best = std::move(result);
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
