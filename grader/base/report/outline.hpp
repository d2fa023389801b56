#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

// How a report's checks are arranged for a reader. The results point into the report.
namespace grader {

// Checks of one exercise that are shown under one heading.
struct CheckGroup {
  std::vector<const CheckResult*> checks;  // the first is the one to show in full
  std::vector<Place> warnings = {};        // the exercise's, if this is its first failure

  const CheckResult& lead() const { return *checks.front(); }
  double score() const;
  double max_score() const;
  // Whether other checks ran and are listed under the lead.
  bool has_followers() const;
};

// The checks that did not pass, grouped by what seems to be their cause. First come the mistakes,
// then what is unwritten, then what was not judged. Among the mistakes, a file that does not
// compile leads, and then the exercise that lost most. Within an exercise they are by rank.
std::vector<CheckGroup> failures_by_cause(const Report& report);

// Up to three of those mistakes. An exercise gets a second only if every other has had one.
std::vector<const CheckGroup*> first_fixes(const std::vector<CheckGroup>& failures);

// "To fix", "Still to write" or "Not judged".
std::string section_heading(const CheckGroup& group);

// Whether this one of the failures is the first under its section's heading.
bool opens_section(const std::vector<CheckGroup>& failures, const CheckGroup& group);

// One group for each exercise that has any.
std::vector<CheckGroup> passes_by_exercise(const Report& report);

// Whether the status is about the code as a whole, so that the checks' titles add nothing.
bool never_ran(Status status);

// A check's title heads that check alone, as it would not fit the others of a group:
// "probing_table: an erased key stays erased", but "probing_table: 18 checks crash in find()".
std::string failure_heading(const CheckGroup& group);

// Names the lead, where the heading does not.
std::string lead_introduction(const CheckGroup& group);

// Runs a failed public check in the student's kit. Empty if it is hidden or has a reproduction.
std::string rerun_command(const CheckResult& check);

// The lead's message; for checks that never ran, each different message once.
std::string failure_message(const CheckGroup& group);

// The line of that message that says most.
std::string failure_gist(const CheckGroup& group);

// Its places, except those that its message quotes already.
std::vector<Place> places_to_quote(const CheckResult& check);

std::vector<Place> warnings_of(const Report& report, const std::string& exercise);

}  // namespace grader
