#include "report/report.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace grader {
namespace {

template <typename Items, typename Points>
double sum_points(const Items& items, Points points_of) {
  std::int64_t hundredths = 0;
  for (const auto& item : items) hundredths += to_hundredths(points_of(item));
  return from_hundredths(hundredths);
}

}  // namespace

std::string status_name(Status status) {
  constexpr std::array names = {"passed",  "failed",          "crashed",
                                "timeout", "not_implemented", "build_error",
                                "missing", "skipped",         "grader_error"};
  return names.at(static_cast<std::size_t>(status));
}

bool ran_and_failed(Status status) {
  return status == Status::failed || status == Status::crashed || status == Status::timeout;
}

std::int64_t to_hundredths(double points) {
  return std::isfinite(points) ? std::llround(points * 100) : 0;
}

double from_hundredths(std::int64_t hundredths) { return static_cast<double>(hundredths) / 100; }

double PartResult::score() const {
  return sum_points(checks, [](const CheckResult& check) { return check.score; });
}

double PartResult::max_score() const {
  return sum_points(
      checks, [](const CheckResult& check) { return check.extra_credit ? 0 : check.max_score; });
}

double Report::score() const {
  return sum_points(parts, [](const PartResult& part) { return part.score(); });
}

double Report::max_score() const {
  return sum_points(parts, [](const PartResult& part) { return part.max_score(); });
}

double Report::withheld_points() const {
  return sum_points(parts, [](const PartResult& part) { return part.withheld_points; });
}

bool Report::has_grader_error() const {
  return std::ranges::any_of(parts, [](const PartResult& part) {
    return std::ranges::any_of(part.checks, [](const CheckResult& check) {
      return check.status == Status::grader_error && !check.dropped;
    });
  });
}

}  // namespace grader
