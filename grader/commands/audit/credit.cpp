#include <fmt/format.h>

#include <algorithm>

#include "audit/sections.hpp"

namespace grader {
namespace {

constexpr double most_for_an_impostor = 0.25;
constexpr double most_for_constant_answers = 0.1;
constexpr double most_for_wrong_answers = 0.9;
constexpr double least_for_right_answers = 0.7;
constexpr double least_for_the_median_fault = 0.5;
// With fewer mutants, the median says more about the choice of mutants than about the marks.
constexpr std::size_t fewest_for_a_median = 3;
constexpr double rounding = 1e-9;

double points_of_part(const Assignment& assignment, const std::string& part) {
  double points = 0;
  for (const ExercisePlan& plan : assignment.exercises()) {
    if (plan.id.part == part) points += plan.points;
  }
  return points;
}

void judge_imitation(const Trial& trial, Section& section) {
  const Mutant& mutant = *trial.sample->mutant;
  const std::string id = trial.sample->id();
  for (const std::string& prefix : mutant.imitates) {
    if (trial.max_score({prefix}) > 0) continue;
    section.findings.push_back(fmt::format("{} imitates '{}', which names no check", id, prefix));
    return;
  }
  const bool impostor = mutant.kind == Mutant::Kind::impostor;
  const double most = impostor ? most_for_an_impostor : most_for_constant_answers;
  const double share = trial.score(mutant.imitates) / trial.max_score(mutant.imitates);
  const bool too_much = share > most + rounding;
  section.text += fmt::format("  {} {:<56} {:>4.0f}%  {}, at most {:g}%\n", too_much ? "✗" : "✓",
                              id, 100 * share, impostor ? "impostor" : "constant", 100 * most);
  if (!too_much) return;
  section.findings.push_back(
      fmt::format("{} earns {:.1f}% of what it imitates; at most {:g}% is allowed", id, 100 * share,
                  100 * most));
}

// Judges how much it loses. caught_mutants() reports one that loses nothing.
void judge_fault(const Trial& trial, Section& section) {
  const Mutant& mutant = *trial.sample->mutant;
  const std::string id = trial.sample->id();
  const double share = trial.score() / trial.max_score();
  const bool is_grave = mutant.wrong_answers || mutant.other_method;
  const bool holds = is_grave ? share <= most_for_wrong_answers + rounding
                              : share + rounding >= least_for_right_answers;
  const char* kind = mutant.other_method ? "another method" : "right answers";
  const std::string rule = fmt::format(
      "{}, at {} {:g}%", mutant.wrong_answers ? "wrong answers" : kind, is_grave ? "most" : "least",
      100 * (is_grave ? most_for_wrong_answers : least_for_right_answers));
  section.text +=
      fmt::format("  {} {:<56} {:>4.0f}%  {}\n", holds ? "✓" : "✗", id, 100 * share, rule);
  if (holds) return;
  section.findings.push_back(
      fmt::format("{} keeps {:.1f}% of its exercise; with {}", id, 100 * share, rule));
}

void judge_median(std::vector<double> shares, Section& section) {
  if (shares.size() < fewest_for_a_median) return;
  std::sort(shares.begin(), shares.end());
  const double median = shares[(shares.size() - 1) / 2];
  section.text += fmt::format(
      "  The median of {} single faults keeps {:.0f}% of its part ({:.0f}% to {:.0f}%).\n",
      shares.size(), 100 * median, 100 * shares.front(), 100 * shares.back());
  if (median + rounding >= least_for_the_median_fault) return;
  section.findings.push_back(fmt::format(
      "the median single fault keeps {:.1f}% of its part, which is under half. Give less weight "
      "to the checks that catch most faults, or let each call only the methods that it is about",
      100 * median));
}

}  // namespace

Section partial_credit(const Assignment& assignment, const std::vector<Trial>& trials) {
  Section section{"Partial credit"};
  std::vector<double> kept;
  for (const Trial& trial : trials) {
    const std::optional<Mutant>& mutant = trial.sample->mutant;
    if (!mutant) continue;
    if (mutant->kind == Mutant::Kind::fault) {
      judge_fault(trial, section);
      const double lost = trial.max_score() - trial.score();
      kept.push_back(1 - lost / points_of_part(assignment, mutant->exercise.part));
    } else {
      judge_imitation(trial, section);
    }
  }
  judge_median(kept, section);
  return section;
}

}  // namespace grader
