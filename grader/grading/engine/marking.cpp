// Which checks there are, and what each is worth.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "checking/suite.hpp"
#include "engine/engine.hpp"
#include "engine/weights.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// In hundredths of a point, by largest remainder, so that the shares add up exactly.
std::vector<long> shares_of(double points, const std::vector<long>& checks) {
  const long whole = std::lround(points * 100);
  const long weights = std::max(std::accumulate(checks.begin(), checks.end(), 0L), 1L);
  std::vector<long> shares;
  shares.reserve(checks.size());
  for (const long weight : checks) shares.push_back(whole * weight / weights);

  std::vector<std::size_t> order(checks.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return whole * checks[a] % weights > whole * checks[b] % weights;
  });
  const long left = whole - std::accumulate(shares.begin(), shares.end(), 0L);
  for (long i = 0; i < left; ++i) ++shares[order[i]];
  return shares;
}

using Reweighed = std::map<std::string, CheckWeight>;

std::string whole_id(const ExercisePlan& exercise, const CheckSpec& spec) {
  return exercise.id.part + "." + spec.exercise + "." + spec.name;
}

Reweighed reweighed_checks(const Assignment& assignment) {
  if (assignment.weights.empty()) return {};
  std::vector<std::string> ids;
  for (const ExercisePlan& exercise : assignment.exercises()) {
    for (const CheckSpec& spec : checks_of(exercise.id.name))
      ids.push_back(whole_id(exercise, spec));
  }
  return resolve_weights(assignment, ids);
}

// In hundredths.
std::vector<long> weights_of(const ExercisePlan& exercise, const std::vector<CheckSpec>& specs,
                             const Reweighed& reweighed) {
  std::vector<long> weights;
  std::string place;
  for (const CheckSpec& spec : specs) {
    const auto set = reweighed.find(whole_id(exercise, spec));
    weights.push_back(to_hundredths(set == reweighed.end() ? spec.weight : set->second.weight));
    if (set != reweighed.end()) place = set->second.place;
  }
  if (exercise.points > 0 && std::ranges::max(weights) == 0) {
    throw InputError(place + ": 'weights' drops every check of " + exercise.id.name +
                     ", so nobody could earn its points; set them to 0, or take the exercise out");
  }
  return weights;
}

std::vector<CheckResult> blank_checks(const ExercisePlan& exercise, const Reweighed& reweighed) {
  const std::vector<CheckSpec> specs = checks_of(exercise.id.name);
  if (specs.empty()) throw GraderFault("there are no checks for " + exercise.id.file());
  const std::vector<long> weights = weights_of(exercise, specs, reweighed);
  const std::vector<long> shares = shares_of(exercise.points, weights);
  std::vector<CheckResult> checks;
  for (std::size_t i = 0; i < specs.size(); ++i) {
    const CheckSpec& spec = specs[i];
    checks.push_back({.id = whole_id(exercise, spec),
                      .exercise = spec.exercise,
                      .title = spec.title,
                      .max_score = from_hundredths(shares[i]),
                      .extra_credit = exercise.extra_credit,
                      .is_public = spec.is_public,
                      .visibility = spec.is_public ? Visibility::visible : exercise.visibility,
                      .feedback = spec.is_public ? Feedback::reproduction : exercise.feedback});
    checks.back().kit_test = spec.kit_test;
    checks.back().dropped = weights[i] == 0 && reweighed.contains(checks.back().id);
  }
  return checks;
}

// Every way in which `--only` may name the check, its exercise or its part.
std::vector<std::string> names_of(const PartResult& part, const CheckResult& check) {
  return {part.id,
          check.exercise,
          part.id + "." + check.exercise,
          part.id + "/" + check.exercise,
          check.id,
          check.id.substr(part.id.size() + 1)};
}

void keep_only(Report& report, const std::vector<std::string>& only) {
  std::vector<std::string> known;
  for (PartResult& part : report.parts) {
    std::erase_if(part.checks, [&](const CheckResult& check) {
      const std::vector<std::string> names = names_of(part, check);
      known.insert(known.end(), names.begin(), names.end());
      return std::ranges::find_first_of(names, only) == names.end();
    });
  }
  std::erase_if(report.parts, [](const PartResult& part) { return part.checks.empty(); });
  for (const std::string& id : only) {
    if (std::ranges::find(known, id) != known.end()) continue;
    throw InputError("this assignment has no part, exercise or check '" + printable(id, 200) +
                     "'. The nearest is '" + nearest(id, known) + "'; `hashlab list` shows all");
  }
}

}  // namespace

Report blank_report(const Assignment& assignment, const std::vector<std::string>& only) {
  Report report{.title = assignment.title, .course = assignment.course};
  const Reweighed reweighed = reweighed_checks(assignment);
  for (const PartPlan& plan : assignment.parts) {
    PartResult& part = report.parts.emplace_back(PartResult{plan.id, plan.title});
    for (const ExercisePlan& exercise : plan.exercises) {
      std::ranges::move(blank_checks(exercise, reweighed), std::back_inserter(part.checks));
    }
  }
  if (only.empty()) {
    for (const ManualItem& item : assignment.manual)
      report.manual.push_back({item.name, item.points});
  } else {
    keep_only(report, only);
  }
  return report;
}

}  // namespace grader
