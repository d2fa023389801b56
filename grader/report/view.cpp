#include "report/view.hpp"

#include <algorithm>
#include <functional>

namespace grader {
namespace {

// These come from before the student's code has seen anything of the check.
bool gives_nothing_away(Status status) {
  return status == Status::build_error || status == Status::missing || status == Status::skipped;
}

void apply_feedback_level(CheckResult& check) {
  const bool our_fault = check.status == Status::grader_error;
  const Feedback allowed = check.is_public ? Feedback::reproduction : check.feedback;
  const Feedback level = our_fault ? Feedback::verdict : allowed;
  if (level < Feedback::reproduction) {
    check.picture.clear();
    check.reproduce.clear();
  }
  if (level < Feedback::hint && !gives_nothing_away(check.status)) {
    check.message.clear();
    check.hint.clear();
    check.statistics.clear();
  }
  // The real message may quote the grader's paths or a hidden check.
  if (our_fault) {
    check.message = "The grader failed here. That is not your fault: please tell the course staff.";
  }
}

void withhold_hidden_checks(PartResult& part) {
  const PartResult whole = part;
  std::erase_if(part.checks, [](const CheckResult& check) {
    return visibility_of(check) != Visibility::visible;
  });
  const std::int64_t withheld =
      to_hundredths(whole.withheld_points + whole.max_score() - part.max_score());
  part.withheld_points = static_cast<double>(withheld) / 100;
}

bool awaits_publishing(const Report& report) {
  return std::ranges::any_of(report.parts, [](const PartResult& part) {
    return std::ranges::any_of(part.checks, [](const CheckResult& check) {
      const Visibility visibility = visibility_of(check);
      return visibility == Visibility::after_due_date || visibility == Visibility::after_published;
    });
  });
}

}  // namespace

Visibility visibility_of(const CheckResult& check) {
  return check.is_public ? Visibility::visible : check.visibility;
}

Report student_view_of_all_checks(const Report& report) {
  Report view = report;
  view.seed.reset();
  view.staff_notes.clear();
  for (PartResult& part : view.parts) {
    for (CheckResult& check : part.checks) apply_feedback_level(check);
  }
  return view;
}

Report student_view(const Report& report) {
  Report view = student_view_of_all_checks(report);
  // A total that staff set is hidden for as long as the total that it replaces.
  if (awaits_publishing(view)) std::erase_if(view.changes, std::mem_fn(&MarkChange::replaces));
  for (PartResult& part : view.parts) withhold_hidden_checks(part);
  return view;
}

}  // namespace grader
