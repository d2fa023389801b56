#pragma once

#include <cstdint>
#include <string>

#include "config/assignment.hpp"

// The late policy, for Gradescope and for a batch.
namespace grader {

struct Lateness {
  std::int64_t days = 0;  // days begun after the grace period; 0 if on time
  double percent = 0;     // 0 if the assignment has no late policy
  // "This submission came 3 h after the due date, 2026-10-31 23:59 (UTC-07:00)", with no full
  // stop. Empty if on time.
  std::string account = {};
};

// A late day ends at the deadline's time on the clocks of the course's zone, so it may have 23 or
// 25 hours. If the assignment names no zone, the offsets of the two times stand in for it.
Lateness judge_lateness(const Assignment& assignment, const Timestamp& due,
                        const Timestamp& submitted);

// The account and what it costs, as a sentence for the student. Empty if it costs nothing.
std::string deduction_sentence(const Lateness& lateness);

// As "2026-10-31 23:59 (UTC-07:00), America/Los_Angeles". Empty if no date is set.
std::string due_text(const Assignment& assignment);

}  // namespace grader
