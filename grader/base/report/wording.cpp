#include "report/wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace grader {
namespace {

std::string with_commas(std::string number) {
  const std::size_t first = number.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(number.find('.'), number.size()); at > first + 3; at -= 3) {
    number.insert(at - 3, ",");
  }
  return number;
}

// To that many significant digits, but never rounded left of the point.
std::string figure_text(double value, int digits) {
  if (std::isnan(value)) return "no value";
  if (!is_bounded(value)) return value > 0 ? "infinity" : "-infinity";
  if (value == 0) return "0";
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(value))));
  if (magnitude < -5 || magnitude > 14) return fmt::format("{:.{}g}", value, digits);
  const int decimals = value == std::round(value) ? 0 : std::max(0, digits - 1 - magnitude);
  return with_commas(fmt::format("{:.{}f}", value, decimals));
}

std::string value_text(const Statistic& statistic, double value, int digits) {
  if (!statistic.is_rate || !is_bounded(value)) return figure_text(value, digits);
  return figure_text(100 * value, digits) + "%";
}

// "observed 1.14%, accepted up to 1.14%" would not explain a failure, so more digits are shown.
int digits_needed(const Statistic& statistic) {
  const auto blurs = [&](double a, double b, int digits) {
    if (a == b || !is_bounded(a) || !is_bounded(b)) return false;
    const double scale = statistic.is_rate ? 100 : 1;
    return fmt::format("{:.{}e}", a * scale, digits - 1) ==
           fmt::format("{:.{}e}", b * scale, digits - 1);
  };
  int digits = 3;
  while (digits < 9 && (blurs(statistic.observed, statistic.low, digits) ||
                        blurs(statistic.observed, statistic.high, digits) ||
                        blurs(statistic.low, statistic.high, digits))) {
    ++digits;
  }
  return digits;
}

std::string band_text(const Statistic& statistic, int digits) {
  const std::string low = value_text(statistic, statistic.low, digits);
  const std::string high = value_text(statistic, statistic.high, digits);
  if (statistic.low == statistic.high) return "exactly " + low;
  if (!is_bounded(statistic.low)) return is_bounded(statistic.high) ? "at most " + high : "any";
  return is_bounded(statistic.high) ? low + " to " + high : "at least " + low;
}

}  // namespace

bool is_bounded(double end) { return std::abs(end) < 1e300; }

std::string points_text(double points) {
  return fmt::format("{}", from_hundredths(to_hundredths(points)));
}

std::string score_text(double score, double max_score) {
  return points_text(score) + "/" + points_text(max_score);
}

std::string status_words(Status status) {
  constexpr std::array words = {"passed",    "failed",          "crashed",
                                "timed out", "not implemented", "does not compile",
                                "missing",   "skipped",         "grader error"};
  return words.at(static_cast<std::size_t>(status));
}

std::string counted_text(std::uint64_t count, const std::string& noun) {
  return with_commas(std::to_string(count)) + " " + noun + (count == 1 ? "" : "s");
}

std::string withheld_text(const Report& report) {
  const double points = report.withheld_points();
  if (points == 0 || std::ranges::any_of(report.changes, &MarkChange::replaces)) return {};
  return fmt::format("This is not the final score: {} more {} still to come, from hidden checks.",
                     points_text(points), points == 1 ? "point is" : "points are");
}

std::string byline_text(const Report& report) {
  const auto [id, name] = report.student.value_or(ReportOwner{});
  std::string owner = name.empty() ? id : name;
  if (!id.empty() && id != owner) owner += " (" + id + ")";
  return report.course + (report.course.empty() || owner.empty() ? "" : " · ") + owner;
}

std::vector<std::string> notes_for_everyone(const Report& report) {
  std::vector<std::string> notes = report.notes;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (!check.dropped) continue;
      notes.push_back(
          fmt::format("Staff dropped the check \"{}\". Its points went to the other checks of {}.",
                      check.title, check.exercise));
    }
  }
  return notes;
}

std::string function_text(const std::string& name) {
  return name.ends_with(')') ? name : name + "()";
}

std::string place_text(const Place& place) {
  return fmt::format("{}:{}", place.file, place.line) +
         (place.function.empty() ? "" : ", in " + function_text(place.function)) +
         (place.role.empty() ? "" : ": " + place.role);
}

std::string warning_text(const Place& place) { return "Compiler warning at " + place_text(place); }

StatisticWords statistic_words(const Statistic& statistic) {
  const int digits = digits_needed(statistic);
  StatisticWords words{.observed = value_text(statistic, statistic.observed, digits),
                       .expected = value_text(statistic, statistic.expected, digits),
                       .band = band_text(statistic, digits)};
  if (statistic.law) words.law = value_text(statistic, *statistic.law, digits);
  if (statistic.observed > statistic.high) words.verdict = "too high";
  if (statistic.observed < statistic.low) words.verdict = "too low";
  return words;
}

std::string statistic_text(const Statistic& statistic) {
  const StatisticWords words = statistic_words(statistic);
  std::string text = "observed " + words.observed;
  if (!words.verdict.empty()) text += " (" + words.verdict + ")";
  text += ", expected " + words.expected;
  if (!words.law.empty()) text += ", textbook " + words.law;
  return text + " (accepted " + words.band + "), " + counted_text(statistic.trials, "trial");
}

}  // namespace grader
