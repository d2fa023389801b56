#include "compile/diagnostics.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "compile/toolchain.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t most_lines = 40;
constexpr std::size_t longest_line = 400;
constexpr std::size_t most_notes = 3;  // for one error, which may list a hundred overloads

constexpr const char* sanitizer_rule =
    "Solutions are graded with AddressSanitizer, and may not switch it off or configure it.";

void erase_all(std::string& text, const std::string& unwanted) {
  for (std::size_t at = 0; (at = text.find(unwanted, at)) != std::string::npos;) {
    text.erase(at, unwanted.size());
  }
}

std::string first_errors(const std::string& output) {
  std::string shown;
  std::size_t lines = 0;
  std::size_t notes = 0;
  for (std::string& line : split_lines(output)) {
    const auto has = [&](const char* words) { return line.find(words) != std::string::npos; };
    if (has(" error: ")) notes = 0;
    if (has(" note: ")) ++notes;
    if (notes > most_notes || line.starts_with("compilation terminated")) continue;
    if (++lines > most_lines) return shown + "[...]\n";
    erase_all(line, handout_headers().string() + "/");
    erase_all(line, Toolchain::course_headers);
    erase_all(line, prelude_file("").string());
    shown += printable(line, longest_line) + '\n';
  }
  return shown;
}

std::string with_advice(const std::string& errors) {
  const auto has = [&](const char* words) { return errors.find(words) != std::string::npos; };
  if (errors.empty()) return "The compiler crashed on this file.";
  if (has("attempt to use poisoned")) return errors + sanitizer_rule;
  if (has(": No such file or directory") || has(": Permission denied")) {
    return errors +
           "A solution can include the standard library, <hashlab/...> and the files that you "
           "handed in with it.";
  }
  return errors.substr(0, errors.size() - 1);
}

}  // namespace

std::string explain_failure(const ToolResult& result, const Limits& limits) {
  constexpr const char* causes =
      "Look for a template, macro or #include that expands without end, or a huge array or "
      "constant expression.";
  switch (result.end) {
    case ToolResult::End::cpu_limit:
      return fmt::format("The compiler was stopped after {:g} seconds of CPU time. {}",
                         limits.compile_seconds, causes);
    case ToolResult::End::memory_limit:
      return fmt::format("The compiler ran out of memory (it may use {} MB). {}",
                         limits.compile_memory_mb, causes);
    case ToolResult::End::file_limit:
      return fmt::format("The compiled code is larger than {} MB. {}",
                         ToolLimits().file_bytes >> 20, causes);
    case ToolResult::End::deadline:
      return fmt::format("The time for this exercise ran out while it was compiling. {}", causes);
    default:
      return with_advice(first_errors(result.output));
  }
}

std::optional<SourceLine> first_own_error(const std::string& errors, const Solution& solution) {
  for (const std::string& line : split_lines(errors)) {
    const auto has = [&](const char* words) { return line.find(words) != std::string::npos; };
    if (!has(" error: ") && !has("required from here")) continue;
    const std::size_t colon = line.find(':');
    const std::string file = fs::path(line.substr(0, colon)).lexically_normal();
    const auto number = static_cast<unsigned>(std::strtoul(line.c_str() + colon + 1, nullptr, 10));
    if (number > 0 && std::ranges::count(solution.files, file, &SourceFile::path) > 0) {
      return SourceLine{file, number};
    }
  }
  return std::nullopt;
}

std::string explain_hook(const std::string& symbol) {
  return fmt::format("The code defines or uses {}. {} Remove it, and hand in again.",
                     printable(symbol, longest_line), sanitizer_rule);
}

}  // namespace grader
