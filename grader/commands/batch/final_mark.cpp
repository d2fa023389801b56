#include "batch/final_mark.hpp"

#include <algorithm>
#include <utility>

#include "gradebook/written_time.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

void keep_later(std::optional<Timestamp>& kept, const std::optional<Timestamp>& time) {
  if (time && (!kept || time->seconds > kept->seconds)) kept = time;
}

void keep_earlier(std::optional<Timestamp>& kept, const std::optional<Timestamp>& time) {
  if (time && (!kept || time->seconds < kept->seconds)) kept = time;
}

std::string timing_sentences(const UploadTiming& timing, const Assignment& assignment) {
  std::string text;
  if (timing.extension) {
    const Timestamp due = assignment.timezone ? seen_from(*timing.extension, *assignment.timezone)
                                              : *timing.extension;
    text = "The due date was moved to " + timestamp_text(due) + ". ";
  }
  if (timing.lateness && timing.lateness->percent > 0) {
    text += deduction_sentence(*timing.lateness);
  } else if (timing.lateness) {
    text += timing.lateness->days == 0 ? "On time."
                                       : timing.lateness->account + ". Nothing is deducted.";
  } else if (timing.lacks_time) {
    text += "The time of this submission is not known, so nothing is deducted.";
  }
  return trim(text);
}

// A row's reason is shown once, beside the weightiest thing that the row does.
void apply_row(const Adjustment& row, Report& report, LateDeduction& late) {
  std::string reason = row.reason;
  const auto take_reason = [&] { return std::exchange(reason, ""); };
  if (row.score && std::ranges::none_of(report.changes, &MarkChange::replaces)) {
    // First, so that what other rows add is added to it.
    report.changes.insert(report.changes.begin(), {*row.score, true, take_reason()});
  }
  if (row.add) report.changes.push_back({*row.add, false, take_reason()});
  if (row.due || row.submitted) late.reason = trim(late.reason + " " + take_reason());
  for (ManualMark& item : report.manual) {
    if (!row.manual.contains(item.name)) continue;
    item.score = row.manual.at(item.name);
    item.reason = trim(item.reason + " " + take_reason());
  }
  if (!reason.empty()) report.changes.push_back({0, false, reason});
}

}  // namespace

UploadTiming timing_of(const Upload& upload, const std::string& time, const Assignment& assignment,
                       const ClassAdjustments& adjustments) {
  UploadTiming timing;
  if (upload.is_absence) return timing;
  std::string unreadable;
  const auto read = [&](const std::string& text, TimeOf what) -> std::optional<Timestamp> {
    try {
      if (!text.empty())
        return parse_written_time(text, assignment.timezone, what, upload.date_order);
    } catch (const InputError& error) {
      unreadable = error.what();
    }
    return std::nullopt;
  };
  std::optional<Timestamp> submitted;
  for (const Student& student : upload.students) {
    for (const Adjustment& row : adjustments.of(student)) {
      keep_later(timing.extension, row.due);
      keep_earlier(submitted, row.submitted);
    }
  }
  if (!timing.extension && assignment.due) {
    for (const std::string& due : upload.own_dues) {
      keep_later(timing.extension, read(due, TimeOf::deadline));
    }
    // Where some have an override, Moodle lists the usual date for the others.
    constexpr int minute = 60;
    if (timing.extension && timing.extension->seconds < assignment.due->seconds + minute) {
      timing.extension.reset();
    }
  }
  const std::optional<Timestamp> due = timing.extension ? timing.extension : assignment.due;
  if (!due) return timing;
  if (!submitted) submitted = read(time.empty() ? upload.submitted : time, TimeOf::submission);
  if (submitted) {
    timing.lateness = judge_lateness(assignment, *due, *submitted);
  } else if (assignment.late) {
    timing.lacks_time = true;
    if (!unreadable.empty())
      timing.concerns.push_back("Nothing is deducted for lateness: " + unreadable + ".");
    if (upload.late) {
      timing.concerns.emplace_back(
          "Canvas calls this late, but not by how much, so nothing is deducted. Give the time "
          "under 'submitted' in the adjustments.");
    }
  }
  return timing;
}

Report personal_report(Report report, const Student& student, const UploadTiming& timing,
                       const Assignment& assignment, const ClassAdjustments& adjustments) {
  report.student =
      ReportOwner{student.id, student.full_name() == student.id ? "" : student.full_name()};
  const Lateness lateness = timing.lateness.value_or(Lateness{});
  LateDeduction late{lateness.percent, timing_sentences(timing, assignment), lateness.days};
  for (const Adjustment& row : adjustments.of(student)) apply_row(row, report, late);
  if (!late.reason.empty() || !adjustments.by_student.empty()) report.late = late;
  return report;
}

}  // namespace grader
