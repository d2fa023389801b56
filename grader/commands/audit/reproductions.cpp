#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "audit/sections.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t most_calls = 12;
constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();
// One in ten may be longer, which means nothing for a mutant or two.
constexpr std::size_t fewest_to_judge = 10;

std::size_t shortest_reproduction(const Trial& trial) {
  std::size_t shortest = unbounded;
  for (const CheckResult& check : trial.checks) {
    if (!check.reproduce.empty()) shortest = std::min(shortest, calls_in(check.reproduce));
  }
  return shortest;
}

}  // namespace

std::size_t calls_in(const std::string& reproduction) {
  std::size_t calls = 0;
  for (const std::string& line : split_lines(reproduction)) {
    const std::string statement = trim(line);
    if (line.starts_with(' ') && statement.ends_with(';')) ++calls;
  }
  return calls;
}

Section reproduction_lengths(const std::vector<Trial>& trials) {
  Section section{"Reproductions"};
  std::vector<std::size_t> lengths;
  for (const Trial& trial : trials) {
    if (!trial.sample->mutant || !trial.sample->mutant->wrong_answers) continue;
    const std::size_t calls = shortest_reproduction(trial);
    if (calls == unbounded && !trial.sample->mutant->reproducible) continue;
    lengths.push_back(calls);
    if (calls <= most_calls) continue;
    section.text += fmt::format("    {:<56} {}\n", trial.sample->id(),
                                calls == unbounded ? "none" : fmt::format("{} calls", calls));
  }
  if (lengths.empty()) return section;
  const auto brief = static_cast<std::size_t>(
      std::ranges::count_if(lengths, [](std::size_t calls) { return calls <= most_calls; }));
  const std::string summary = fmt::format(
      "{} of {} mutants that give wrong answers have a reproduction of at most {} calls", brief,
      lengths.size(), most_calls);
  section.text += "  " + summary + ".\n";
  if (lengths.size() >= fewest_to_judge && 10 * brief < 9 * lengths.size()) {
    section.findings.push_back("only " + summary + "; nine in ten must");
  }
  return section;
}

}  // namespace grader
