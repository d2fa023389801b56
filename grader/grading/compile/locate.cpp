#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "compile/build.hpp"
#include "compile/build_folder.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t most_offsets = 20'000;
constexpr double addr2line_seconds = 3;

// `place` is "<job>/<upload folder>/<path>:<line>", and a remark may follow.
std::optional<SourceLine> own_line(const std::string& place, const Solution& solution) {
  const std::string marker = fmt::format("/{}/", Toolchain::upload_folder);
  const std::size_t start = place.find(marker);
  const std::size_t colon = place.rfind(':');
  if (start == std::string::npos || colon == std::string::npos || colon < start) return {};
  const std::size_t name = start + marker.size();
  const std::string path = fs::path(place.substr(name, colon - name)).lexically_normal();
  const auto line = static_cast<unsigned>(std::strtoul(place.c_str() + colon + 1, nullptr, 10));
  const bool own = std::any_of(solution.files.begin(), solution.files.end(),
                               [&](const SourceFile& file) { return file.path == path; });
  if (!own || line == 0) return {};
  return SourceLine{path, line};
}

}  // namespace

std::vector<std::vector<SourceLine>> locate_each(const std::string& library,
                                                 const Solution& solution,
                                                 const std::vector<std::uint64_t>& offsets,
                                                 const BuildOptions& options, bool functions) {
  std::vector<std::vector<SourceLine>> found(offsets.size());
  if (offsets.empty()) return found;
  BuildOptions brief = options;
  brief.limits.compile_seconds = addr2line_seconds;
  BuildFolder folder(brief);
  folder.put(Toolchain::library_file, library);

  const std::size_t count = std::min(offsets.size(), most_offsets);
  // Only the start of a tool's output is kept, so a long list takes several runs.
  for (std::size_t done = 0; done < count;) {
    Words arguments{"--addresses", "--inlines", "-e", Toolchain::library_file};
    if (functions) arguments.insert(arguments.end(), {"--functions", "--demangle"});
    const std::size_t end = std::min(count, done + (functions ? 200 : 1500));
    for (std::size_t i = done; i < end; ++i) arguments.push_back(fmt::format("{:#x}", offsets[i]));
    const ToolResult result = folder.run(toolchain().addr2line, arguments);
    if (!result.succeeded()) break;

    // Each address has a line, and then each of its frames one for the function and the place.
    const Words lines = split_lines(result.output);
    std::size_t next = done;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (lines[i].starts_with("0x") && next < end) {
        found[next++].clear();
      } else if (auto line = own_line(lines[i], solution); line && next > done) {
        if (functions) line->function = printable(lines[i - 1], 200);
        found[next - 1].push_back(std::move(*line));
      }
    }
    // If the output was cut, its last address is asked for again.
    done = next == end ? end : std::max(next, done + 2) - 1;
  }
  return found;
}

std::vector<SourceLine> locate(const std::string& library, const Solution& solution,
                               const std::vector<std::uint64_t>& offsets,
                               const BuildOptions& options) {
  std::vector<SourceLine> all;
  for (const auto& lines : locate_each(library, solution, offsets, options)) {
    all.insert(all.end(), lines.begin(), lines.end());
  }
  return all;
}

}  // namespace grader
