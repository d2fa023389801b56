#include <fmt/core.h>

#include <algorithm>

#include "audit/aim.hpp"
#include "audit/sections.hpp"

namespace grader {
namespace {

// With fewer failures than this, a percentage says little.
constexpr std::size_t fewest_to_aim_at = 50;

}  // namespace

Section pointing(const std::vector<Trial>& trials, bool is_whole) {
  Section section{"Pointing"};
  std::size_t all = 0;
  std::size_t functions = 0;
  std::size_t lines = 0;
  for (const Trial& trial : trials) {
    const std::optional<Mutant>& mutant = trial.sample->mutant;
    const auto first = std::ranges::find(trial.checks, 1, &CheckResult::rank);
    if (!mutant || !mutant->wrong_answers || first == trial.checks.end()) continue;
    const Aim aim =
        aim_of(first->places, mutant->exercise.file(), mutant->original, mutant->source);
    ++all;
    functions += aim.names_function ? 1 : 0;
    lines += aim.names_line ? 1 : 0;
    if (aim.names_line) continue;
    section.text += fmt::format("    {:<56} {}\n", trial.sample->id(),
                                aim.names_function ? "another line" : "another function");
  }
  if (all == 0) return section;
  const auto state = [&](std::size_t hits, const char* what, std::size_t least_percent) {
    const std::string summary =
        fmt::format("{} of {} first failures ({}%) name {}", hits, all, 100 * hits / all, what);
    section.text += "  " + summary + ".\n";
    if (is_whole && all >= fewest_to_aim_at && 100 * hits < least_percent * all) {
      section.findings.push_back(fmt::format("only {}; {}% must", summary, least_percent));
    }
  };
  state(functions, "the edited function", 90);
  state(lines, "an edited line, among at most three", 75);
  return section;
}

}  // namespace grader
