#include "audit/generated/survivors.hpp"

#include <fmt/core.h>

#include <map>

#include "report/wording.hpp"

namespace grader {
namespace {

struct FateCounts {
  std::map<Fate::Kind, std::size_t> of;
  std::size_t all = 0;
  std::size_t unexplained = 0;

  void add(Fate::Kind kind, bool is_excused) {
    ++of[kind];
    ++all;
    unexplained += kind == Fate::Kind::survives && !is_excused ? 1 : 0;
  }
};

constexpr const char* counts_layout = "  {:<24} {:>7} {:>11} {:>10} {:>7} {:>13} {:>10}\n";

std::string counts_row(const std::string& name, FateCounts counts) {
  using Kind = Fate::Kind;
  return fmt::format(counts_layout, name, counts.all, counts.of[Kind::does_not_compile],
                     counts.of[Kind::same_code], counts.of[Kind::caught],
                     counts.of[Kind::survives] - counts.unexplained, counts.unexplained);
}

// `lines` has one for each survivor.
std::string text_to_paste(const Excuses& excuses, const std::string& lines) {
  const std::string opening = fs::exists(excuses.file) ? "" : "format: 1\nsurvivors:\n";
  return fmt::format("# {}\n{}  name_this_group:\n    reason:\n    mutants: |\n{}",
                     excuses.file.string(), opening, lines);
}

}  // namespace

std::vector<Section> judge_generated(const Population& population, const std::vector<Fate>& fates) {
  Section counts{"Generated mutants",
                 fmt::format(counts_layout, "", "made", "don't build", "same code", "caught",
                             "have a reason", "have none")};
  Section survivors{
      "Survivors with no reason: strengthen a check, or give the reason in this file"};
  Section stale{"Stale reasons, which can be removed"};
  FateCounts total;
  for (const Excuses& excuses : population.excuses) {
    const std::string& exercise = excuses.exercise.name;
    FateCounts own;
    std::string lines;
    for (std::size_t i = 0; i < fates.size(); ++i) {
      const GeneratedMutant& mutant = population.mutants[i];
      if (mutant.sample.exercise != excuses.exercise) continue;
      const auto& [kind, detail] = fates[i];
      const bool is_excused = excuses.names.contains(mutant.sample.name);
      own.add(kind, is_excused);
      total.add(kind, is_excused);
      if (kind == Fate::Kind::not_judged) {
        // With no detail, its original has lost a mark, which is a finding of its own.
        if (detail.empty()) continue;
        counts.findings.push_back(fmt::format("{} was not judged: {}", mutant.sample.id(), detail));
      } else if (kind == Fate::Kind::survives && !is_excused) {
        lines += fmt::format("      {}  {}\n", mutant.sample.name, mutant.description);
      } else if (kind != Fate::Kind::survives && is_excused) {
        stale.text += fmt::format("  {} is {}\n", mutant.sample.id(),
                                  detail.empty() ? "no longer graded" : "caught by " + detail);
      }
    }
    for (const std::string& name : excuses.unknown) {
      stale.text += fmt::format("  {}/{} is no longer generated\n", exercise, name);
    }
    counts.text += counts_row(exercise, own);
    if (lines.empty()) continue;
    survivors.text += text_to_paste(excuses, lines);
    survivors.findings.push_back(fmt::format("{} has {} with no reason", exercise,
                                             counted_text(own.unexplained, "survivor")));
  }
  if (population.excuses.size() > 1) counts.text += counts_row("in all", total);
  if (const std::size_t left = total.of[Fate::Kind::not_judged]; left > 0) {
    counts.text += fmt::format("  {} of them could not be judged.\n", left);
  }
  return {counts, survivors, stale};
}

}  // namespace grader
