#include "engine/locator.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// "ns::(anonymous namespace)::Table::find(int) const" gives "Table::find".
std::string short_function_name(std::string name) {
  const std::string unnamed = "(anonymous namespace)::";
  if (const std::size_t at = name.find(unnamed); at != std::string::npos) {
    name.erase(0, at + unnamed.size());
  }
  const std::size_t call = name.find("operator()");
  return name.substr(0, name.find('(', call == std::string::npos ? 0 : call + 10));
}

}  // namespace

Place place_in(const Solution& solution, const std::string& file, unsigned line) {
  Place place{printable(file, 400), static_cast<int>(line)};
  const auto source = std::ranges::find(solution.files, file, &SourceFile::path);
  if (source == solution.files.end() || line == 0) return place;
  std::string_view rest = source->text;
  for (unsigned skipped = 1; skipped < line; ++skipped) {
    const std::size_t end = rest.find('\n');
    if (end == std::string_view::npos) return place;
    rest.remove_prefix(end + 1);
  }
  place.source = printable(trim(rest.substr(0, rest.find('\n'))), 120);
  return place;
}

std::vector<Frames> Locator::frames_at(const std::vector<std::uint64_t>& offsets) {
  std::vector<std::uint64_t> unknown;
  for (const std::uint64_t offset : offsets) {
    if (known_.try_emplace(offset).second && offset < library_.size()) unknown.push_back(offset);
  }
  try {
    const auto found = locate_each(library_, solution_, unknown, options_);
    for (std::size_t i = 0; i < found.size(); ++i) {
      for (const SourceLine& line : found[i]) {
        known_[unknown[i]].push_back(place_in(solution_, line.file, line.line));
        known_[unknown[i]].back().function = short_function_name(line.function);
      }
    }
  } catch (const GraderFault&) {
    // The verdict stands without its lines.
  }
  std::vector<Frames> frames;
  frames.reserve(offsets.size());
  for (const std::uint64_t offset : offsets) frames.push_back(known_[offset]);
  return frames;
}

std::vector<Place> Locator::lines_of(const std::vector<std::uint64_t>& trace) {
  std::vector<Place> lines;
  for (const Frames& frames : frames_at(trace)) {
    for (const Place& place : frames) {
      // A recursion would repeat itself.
      const auto same = [&](const Place& it) {
        return it.line == place.line && it.file == place.file;
      };
      if (std::ranges::none_of(lines, same)) lines.push_back(place);
    }
  }
  return lines;
}

}  // namespace grader
