#include "gradescope/policy.hpp"

#include <fmt/format.h>

#include <cmath>

#include "config/lateness.hpp"

namespace grader {
namespace {

void apply_late_policy(const Assignment& assignment, const Metadata& metadata, const Timestamp& now,
                       Ruling& ruling) {
  const std::optional<Timestamp> due = metadata.due ? metadata.due : assignment.due;
  if (!due) {
    ruling.staff_notes.emplace_back("The late policy was not applied: no due date is known.");
    return;
  }
  const Lateness lateness = judge_lateness(assignment, *due, now);
  if (lateness.percent <= 0) return;
  if (!metadata.extensions_known) {
    ruling.staff_notes.push_back(fmt::format(
        "{}, which would cost {:g}%. Nothing was deducted: the metadata does not say whether the "
        "student has an extension.",
        lateness.account, lateness.percent));
    return;
  }
  ruling.deduction_percent = lateness.percent;
  ruling.notes.push_back(deduction_sentence(lateness));
}

void apply_rate_limit(const RateLimit& limit, const std::optional<std::string>& zone,
                      const Metadata& metadata, const Timestamp& now, Ruling& ruling) {
  const std::int64_t period = std::llround(limit.hours * 3600);
  std::vector<std::int64_t> recent;
  const EarlierSubmission* last = nullptr;
  for (const EarlierSubmission& earlier : metadata.earlier) {
    const bool counts = !metadata.uncounted.contains(earlier.time.seconds);
    if (counts && now.seconds - earlier.time.seconds < period)
      recent.push_back(earlier.time.seconds);
    if (counts || earlier.was_repeat) last = &earlier;
  }

  const std::string rule =
      fmt::format("The limit is {} graded submission{} in any {}", limit.submissions,
                  limit.submissions == 1 ? "" : "s", duration_text(period));
  if (recent.size() < limit.submissions) {
    ruling.notes.push_back(fmt::format("{}. This is number {}.", rule, recent.size() + 1));
    return;
  }
  if (last == nullptr || !last->score) {
    ruling.staff_notes.emplace_back(
        "This submission is over the rate limit, but was graded: the last one's score is unknown.");
    return;
  }
  // Up to a whole minute, as no seconds are shown.
  const std::int64_t free_at = (recent[recent.size() - limit.submissions] + period + 59) / 60 * 60;
  ruling.repeat = *last;
  ruling.notes.push_back(fmt::format(
      "This submission was NOT graded. {}, and you have reached it. The results here are those of "
      "your last graded submission. To have this code graded, submit it again from {}.",
      rule,
      timestamp_text(zone ? seen_from({free_at}, *zone) : Timestamp{free_at, now.utc_offset})));
}

}  // namespace

Ruling apply_policies(const Assignment& assignment, const Metadata& metadata) {
  Ruling ruling;
  if (!assignment.late && !assignment.rate_limit) return ruling;
  if (!metadata.created_at) {
    ruling.staff_notes.push_back("No late policy or rate limit was applied: " + metadata.problem);
    return ruling;
  }
  if (assignment.rate_limit) {
    apply_rate_limit(*assignment.rate_limit, assignment.timezone, metadata, *metadata.created_at,
                     ruling);
  }
  // Results that are repeated keep the deduction that they had.
  if (assignment.late && !ruling.repeat) {
    apply_late_policy(assignment, metadata, *metadata.created_at, ruling);
  }
  return ruling;
}

}  // namespace grader
