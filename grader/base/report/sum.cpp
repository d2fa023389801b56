#include "report/sum.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "report/wording.hpp"

namespace grader {
namespace {

std::string signed_text(double points) { return (points > 0 ? "+" : "") + points_text(points); }

// A mark never goes below 0.
std::int64_t after(const MarkChange& change, std::int64_t total) {
  return std::max<std::int64_t>(0, (change.replaces ? 0 : total) + to_hundredths(change.points));
}

std::vector<SumLine> change_lines(const Report& report, const MarkSum& sum) {
  std::vector<SumLine> lines;
  std::int64_t total = to_hundredths(sum.earned) - to_hundredths(sum.late);
  for (const MarkChange& change : report.changes) {
    const std::int64_t next = after(change, total);
    std::string reason = change.reason;
    if (change.replaces) {
      reason.insert(0, "Staff set the total to " + points_text(change.points) +
                           (reason.empty() ? "." : ": "));
    }
    lines.push_back({"Adjusted", signed_text(from_hundredths(next - total)), reason});
    total = next;
  }
  if (lines.empty()) lines.push_back({"Adjusted", "0"});
  return lines;
}

// That share of the points, rounded down to a hundredth.
double late_points(double earned, double percent) {
  return std::floor(static_cast<double>(to_hundredths(earned)) * percent / 100 + 1e-9) / 100;
}

}  // namespace

MarkSum sum_of(const Report& report) {
  std::int64_t earned = to_hundredths(report.score());
  std::int64_t most = to_hundredths(report.max_score());
  std::int64_t unmarked = 0;
  for (const ManualMark& item : report.manual) {
    earned += to_hundredths(item.score.value_or(0));
    (item.score ? most : unmarked) += to_hundredths(item.max_score);
  }
  const double late = late_points(from_hundredths(earned), report.late ? report.late->percent : 0);
  const std::int64_t unadjusted = earned - to_hundredths(late);
  std::int64_t total = unadjusted;
  for (const MarkChange& change : report.changes) total = after(change, total);
  const bool replaced = std::ranges::any_of(report.changes, &MarkChange::replaces);
  if (replaced) most += std::exchange(unmarked, 0) + to_hundredths(report.withheld_points());
  return {.earned = from_hundredths(earned),
          .late = late,
          .adjusted = from_hundredths(total - unadjusted),
          .final_score = from_hundredths(total),
          .max_score = from_hundredths(most),
          .unmarked = from_hundredths(unmarked),
          .replaced = replaced};
}

bool has_sum(const Report& report) {
  return !report.manual.empty() || report.late || !report.changes.empty();
}

std::vector<SumLine> sum_lines(const Report& report) {
  if (!has_sum(report)) return {};
  const MarkSum sum = sum_of(report);
  const std::string total = score_text(sum.final_score, sum.max_score);
  std::vector<SumLine> lines;
  lines.reserve(report.manual.size());
  for (const ManualMark& item : report.manual) {
    lines.push_back(
        {item.name,
         (item.score ? points_text(*item.score) : "-") + "/" + points_text(item.max_score),
         item.score ? item.reason : "Not marked yet."});
  }
  const bool any_marked = std::ranges::any_of(
      report.manual, [](const ManualMark& item) { return item.score.has_value(); });
  if (!report.late && report.changes.empty() && !any_marked) {
    lines.push_back({"Total", total});
    return lines;
  }
  lines.push_back({"Earned", points_text(sum.earned)});
  lines.push_back({"Late", signed_text(-sum.late), report.late ? report.late->reason : ""});
  std::ranges::move(change_lines(report, sum), std::back_inserter(lines));
  const bool settled = sum.replaced || (sum.unmarked == 0 && report.withheld_points() == 0);
  lines.push_back({settled ? "Final" : "Final, so far", total});
  return lines;
}

std::string unmarked_text(const Report& report) {
  const double points = sum_of(report).unmarked;
  if (points == 0) return {};
  return fmt::format("This is not the final score: staff have {} more {} to mark by hand.",
                     points_text(points), points == 1 ? "point" : "points");
}

}  // namespace grader
