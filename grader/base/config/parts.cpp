#include "config/parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"

namespace grader {
namespace {

using Exercises = std::vector<ExerciseId>;

ExercisePlan with_overrides(ExercisePlan plan, const Setting& level) {
  if (const auto visibility = level.find("visibility")) {
    plan.visibility = static_cast<Visibility>(visibility->choice(visibility_names()));
  }
  if (const auto feedback = level.find("feedback")) {
    plan.feedback = static_cast<Feedback>(feedback->choice(feedback_names()));
  }
  if (const auto extra = level.find("extra_credit")) plan.extra_credit = extra->flag();
  return plan;
}

double read_points(const Setting& setting) { return setting.hundredths(1000, "points"); }

ExerciseId identify_exercise(const Setting& exercise, const std::string& part,
                             const Exercises& all) {
  std::vector<std::string> names;
  for (const ExerciseId& known : all) {
    if (known.name == exercise.key() && known.part == part) return known;
    if (known.name == exercise.key()) {
      exercise.fail(
          fmt::format("'{}' belongs to the part '{}', not '{}'", known.name, known.part, part));
    }
    if (known.part == part) names.push_back(known.name);
  }
  exercise.fail(fmt::format("unknown exercise '{}'; did you mean '{}'? '{}' has: {}",
                            printable(exercise.key(), 60), nearest(exercise.key(), names), part,
                            fmt::join(names, ", ")));
}

ExercisePlan read_exercise(const Setting& exercise, const std::string& part, ExercisePlan plan,
                           const Exercises& all) {
  plan.id = identify_exercise(exercise, part, all);
  if (!exercise.is_mapping()) {
    plan.points = read_points(exercise);
    return plan;
  }
  exercise.allow_only({"points", "extra_credit", "visibility", "feedback"});
  plan.points = read_points(exercise.require("points"));
  return with_overrides(plan, exercise);
}

PartPlan read_part(const Setting& part, const ExercisePlan& inherited, const Exercises& all) {
  part.allow_only({"title", "exercises", "extra_credit", "visibility", "feedback"});
  const std::optional<Setting> title = part.find("title");
  PartPlan plan{part.key(), title ? title->text() : part.key(), {}};
  const ExercisePlan defaults = with_overrides(inherited, part);
  const Setting exercises = part.require("exercises");
  for (const Setting& exercise : exercises.children()) {
    plan.exercises.push_back(read_exercise(exercise, plan.id, defaults, all));
  }
  if (plan.exercises.empty()) exercises.fail("no exercise is listed; add one, or remove the part");
  return plan;
}

std::vector<std::string> parts_of(const Exercises& all) {
  std::vector<std::string> parts;
  for (const ExerciseId& known : all) parts.push_back(known.part);
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  return parts;
}

}  // namespace

std::vector<PartPlan> read_parts(const Setting& file, const Exercises& known) {
  const ExercisePlan defaults = with_overrides({}, file);
  const Setting parts = file.require("parts");
  parts.allow_only(parts_of(known));
  std::vector<PartPlan> plans;
  for (const Setting& part : parts.children()) plans.push_back(read_part(part, defaults, known));
  return plans;
}

}  // namespace grader
