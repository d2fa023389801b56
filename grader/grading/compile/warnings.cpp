#include "compile/warnings.hpp"

#include <algorithm>
#include <cstdlib>

#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t most_warning_lines = 40;
constexpr std::size_t longest_warning = 300;
constexpr std::string_view warning_mark = ": warning: ";

bool is_telling(const std::string& line) {
  const auto has = [&](std::string_view words) { return line.find(words) != std::string::npos; };
  if (line.starts_with('/') || !has(warning_mark)) return false;
  // Its other remarks, as on `a && b || c`, are mostly about code that is right.
  if (has("[-Wparentheses]")) return has("comparison") || has("truth value") || has("'!'");
  return has("uninitialized]") ||
         std::ranges::any_of(telling_warning_options(), [&](const std::string& option) {
           return line.ends_with("[" + option + "]");
         });
}

}  // namespace

const std::vector<std::string>& telling_warning_options() {
  static const std::vector<std::string> options =
      split_at(' ',
               "-Wparentheses -Wreturn-type -Wreturn-local-addr -Wunused-value -Wunused-result "
               "-Wunused-but-set-variable -Wunused-but-set-parameter -Wtype-limits -Wempty-body "
               "-Wmisleading-indentation -Wsequence-point -Wbool-compare -Wbool-operation "
               "-Wlogical-not-parentheses -Wtautological-compare -Wint-in-bool-context "
               "-Wduplicated-cond -Wdangling-else -Wshift-count-overflow -Woverflow -Wdiv-by-zero "
               "-Wsizeof-pointer-memaccess -Wsizeof-pointer-div -Wmemset-transposed-args");
  return options;
}

std::string warning_lines(const std::string& output) {
  std::string kept;
  std::size_t count = 0;
  for (const std::string& line : split_lines(output)) {
    if (is_telling(line) && ++count <= most_warning_lines) kept += printable(line, 1000) + "\n";
  }
  return kept;
}

std::vector<CompilerWarning> read_warnings(const std::string& lines, const Solution& solution) {
  std::vector<CompilerWarning> warnings;
  for (const std::string& line : split_lines(lines)) {
    const std::size_t colon = line.find(':');
    const std::size_t mark = line.find(warning_mark);
    if (mark == std::string::npos) continue;
    const CompilerWarning warning{
        fs::path(line.substr(0, colon)).lexically_normal(),
        static_cast<unsigned>(std::strtoul(line.c_str() + colon + 1, nullptr, 10)),
        printable(line.substr(mark + warning_mark.size()), longest_warning)};
    const auto repeats = [&](const CompilerWarning& other) {
      return other.file == warning.file && other.line == warning.line && other.text == warning.text;
    };
    if (warning.line > 0 &&
        std::ranges::count(solution.files, warning.file, &SourceFile::path) > 0 &&
        std::ranges::none_of(warnings, repeats)) {
      warnings.push_back(warning);
    }
  }
  return warnings;
}

}  // namespace grader
