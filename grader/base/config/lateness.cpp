#include "config/lateness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace grader {
namespace {

constexpr std::int64_t seconds_in_a_day = 86400;

std::int64_t end_of_late_day(std::int64_t day, const Timestamp& due, const Timestamp& submitted,
                             const std::optional<std::string>& zone) {
  if (zone) return days_after(due, day, *zone).seconds;
  // Offsets more than an hour apart come from two zones, and not from summer time.
  const long change = due.utc_offset - submitted.utc_offset;
  return due.seconds + day * seconds_in_a_day + (std::labs(change) <= 3600 ? change : 0);
}

}  // namespace

Lateness judge_lateness(const Assignment& assignment, const Timestamp& due,
                        const Timestamp& submitted) {
  const LatePolicy policy = assignment.late.value_or(LatePolicy{});
  const std::optional<std::string>& zone = assignment.timezone;
  const std::int64_t counted = submitted.seconds - std::llround(policy.grace_minutes * 60);
  if (counted <= due.seconds) return {};

  std::int64_t days = std::max<std::int64_t>(1, (counted - due.seconds) / seconds_in_a_day - 1);
  while (counted > end_of_late_day(days, due, submitted, zone)) ++days;
  return {
      .days = days,
      .percent = std::min(static_cast<double>(days) * policy.percent_per_day, policy.max_percent),
      .account = fmt::format("This submission came {} after the due date, {}",
                             duration_text(submitted.seconds - due.seconds),
                             timestamp_text(zone ? seen_from(due, *zone) : due))};
}

std::string deduction_sentence(const Lateness& lateness) {
  if (lateness.percent <= 0) return {};
  return fmt::format("{}, so {:g}% of its score is deducted.", lateness.account, lateness.percent);
}

std::string due_text(const Assignment& assignment) {
  if (!assignment.due) return {};
  if (!assignment.timezone) return timestamp_text(*assignment.due);
  return timestamp_text(seen_from(*assignment.due, *assignment.timezone)) + ", " +
         *assignment.timezone;
}

}  // namespace grader
