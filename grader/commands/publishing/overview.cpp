#include "publishing/overview.hpp"

#include <fmt/core.h>

#include <cmath>
#include <set>

#include "config/lateness.hpp"
#include "publishing/markdown.hpp"

namespace grader {
namespace {

constexpr double hours_in_an_evening = 3;

std::string chapter_link(const ExercisePlan& exercise) {
  return fmt::format("[`{0}`](#{0})", exercise.id.name);
}

std::string hidden_results(const ExercisePlan& exercise) {
  if (exercise.visibility == Visibility::hidden) return "not shown";
  std::string what = "full report";
  if (exercise.feedback == Feedback::hint) what = "result and hint";
  if (exercise.feedback == Feedback::verdict) what = "pass or fail";
  if (exercise.visibility == Visibility::after_due_date) return what + ", after the due date";
  if (exercise.visibility == Visibility::after_published) return what + ", with the grades";
  return what + ", at once";
}

// One row of the schedule: short exercises share an evening, and a long one takes several.
struct Sitting {
  std::string work;
  double hours = 0;
  double points = 0;
};

std::vector<Sitting> sittings(const Assignment& assignment,
                              const std::map<std::string, double>& hours) {
  std::vector<Sitting> all;
  for (const ExercisePlan& exercise : assignment.exercises()) {
    const double needed = hours.at(exercise.id.name);
    if (all.empty() || all.back().hours + needed > hours_in_an_evening) all.emplace_back();
    Sitting& sitting = all.back();
    sitting.work += (sitting.work.empty() ? "" : ", ") + chapter_link(exercise) +
                    (exercise.extra_credit ? " (optional)" : "");
    sitting.hours += needed;
    sitting.points += exercise.points;
  }
  return all;
}

}  // namespace

std::string worth(const ExercisePlan& exercise) {
  return fmt::format("{:.10g} point{}{}", exercise.points, exercise.points == 1 ? "" : "s",
                     exercise.extra_credit ? " of extra credit" : "");
}

std::string marking_table(const Assignment& assignment) {
  // A column that would say the same in every row becomes a sentence.
  std::set<std::string> kinds;
  for (const ExercisePlan& exercise : assignment.exercises())
    kinds.insert(hidden_results(exercise));
  const auto last = [&](const std::string& cell) {
    return kinds.size() == 1 ? "\n" : " " + cell + " |\n";
  };

  std::string table = "| Part | Exercise | Points |" + last("Hidden checks");
  table += "|:--|:--|--:|" + last(":--");
  for (const PartPlan& part : assignment.parts) {
    std::string title = literal_markdown(part.title);
    for (const ExercisePlan& exercise : part.exercises) {
      table +=
          fmt::format("| {} | {} | {:.10g}{} |{}", title, chapter_link(exercise), exercise.points,
                      exercise.extra_credit ? " extra" : "", last(hidden_results(exercise)));
      title.clear();
    }
  }
  std::string heading = "Marked by staff";
  for (const ManualItem& item : assignment.manual) {
    table += fmt::format("| {} | {} | {:.10g} |{}", heading, literal_markdown(item.name),
                         item.points, last(""));
    heading.clear();
  }
  table += fmt::format("| **Full marks** | | **{:.10g}** |{}", assignment.full_marks(), last(""));
  if (kinds.size() == 1) table += "\n**Results of hidden checks:** " + *kinds.begin() + ".\n";
  return table;
}

std::string schedule_table(const Assignment& assignment,
                           const std::map<std::string, double>& hours) {
  if (hours.size() < assignment.exercises().size()) return {};
  std::string table =
      "Here is one way to spread them out. The hours are a rough guess, and include the "
      "reading.\n\n"
      "| Evening | Work | Hours | Points so far |\n|:--|:--|--:|--:|\n";
  long evening = 0;
  double points = 0;
  for (const Sitting& sitting : sittings(assignment, hours)) {
    const long first = evening + 1;
    evening += std::lround(std::ceil(sitting.hours / hours_in_an_evening));
    points += sitting.points;
    table += fmt::format("| {}{} | {} | {:g} | {:.10g} |\n", first,
                         evening > first ? fmt::format("–{}", evening) : "", sitting.work,
                         sitting.hours, points);
  }
  return table;
}

std::string limits_table(const Limits& limits) {
  return fmt::format(
      "| Limit | At most |\n|:--|--:|\n"
      "| Time for one call into your code | {:g} s |\n"
      "| Memory | {} MB |\n"
      "| Printing during one call | {} MB |\n"
      "| Time to compile one file | {:g} s |\n"
      "| Time for the whole submission | {:g} s |\n",
      limits.call_seconds, limits.memory_mb, limits.output_mb, limits.compile_seconds,
      limits.total_seconds);
}

std::string submission_policy(const Assignment& assignment) {
  std::string text;
  if (assignment.due) text += "**Due:** " + literal_markdown(due_text(assignment)) + ".\n\n";
  if (const auto& late = assignment.late) {
    text += fmt::format("**Late work** loses {:g}% of its score for each day or part of a day",
                        late->percent_per_day);
    if (late->max_percent < 100) text += fmt::format(", up to {:g}%", late->max_percent);
    if (late->grace_minutes > 0) {
      text += fmt::format(". There is a {:g}-minute grace period", late->grace_minutes);
    }
    text += ".\n\n";
  }
  if (const auto& limit = assignment.rate_limit) {
    text += fmt::format(
        "**Submissions are limited** to {} in any {:g}-hour period, so test at home first.\n\n",
        limit->submissions, limit->hours);
  }
  return text;
}

}  // namespace grader
