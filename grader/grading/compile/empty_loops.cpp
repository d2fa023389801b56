#include "compile/empty_loops.hpp"

#include <algorithm>
#include <set>

namespace grader {
namespace {

#if defined(__aarch64__)
constexpr std::string_view jump = "\tb\t";
constexpr std::string_view count_a_step = "\tbl\t__sanitizer_cov_trace_pc\n";
#else
constexpr std::string_view jump = "\tjmp\t";
constexpr std::string_view count_a_step = "\tcall\t__sanitizer_cov_trace_pc@PLT\n";
#endif

}  // namespace

std::optional<std::string> with_empty_loops_counted(std::string_view assembly) {
  std::string counted;
  std::size_t copied = 0;
  std::set<std::string_view> labels_since_instruction;
  for (std::size_t start = 0, end = 0; start < assembly.size(); start = end + 1) {
    end = std::min(assembly.find('\n', start), assembly.size());
    const std::string_view line = assembly.substr(start, end - start);
    if (line.ends_with(':')) {
      labels_since_instruction.insert(line.substr(0, line.size() - 1));
    } else if (!line.starts_with("\t.") && line != "\tnop") {
      if (line.starts_with(jump) && labels_since_instruction.contains(line.substr(jump.size()))) {
        counted.append(assembly.substr(copied, start - copied)).append(count_a_step);
        copied = start;
      }
      labels_since_instruction.clear();
    }
  }
  if (counted.empty()) return std::nullopt;
  return counted.append(assembly.substr(copied));
}

}  // namespace grader
