#include "report/view.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace grader {
namespace {

// These come from before the student's code has seen anything of the check.
bool gives_nothing_away(Status status) {
  return status == Status::build_error || status == Status::missing;
}

Feedback feedback_of(const CheckResult& check) {
  if (check.status == Status::grader_error) return Feedback::verdict;
  return check.is_public ? Feedback::reproduction : check.feedback;
}

void apply_feedback_level(CheckResult& check) {
  const Feedback level = feedback_of(check);
  if (level < Feedback::reproduction) {
    check.picture.clear();
    check.reproduce.clear();
    check.replay.clear();
  }
  if (level < Feedback::hint) {
    check.rank = 0;
    check.same_cause_as.clear();
  }
  if (level < Feedback::hint && !gives_nothing_away(check.status)) {
    check.message.clear();
    check.hint.clear();
    check.statistics.clear();
    check.places.clear();
  }
  // The real message may quote the grader's paths or a hidden check.
  if (check.status == Status::grader_error) {
    check.message = "The grader failed here. That is not your fault: please tell the course staff.";
  }
}

// A gap in the ranks, or a cause that cannot be looked up, would reveal a hidden failure.
// So a failure is folded only under one that is explained, and is shown no later than itself.
void rank_again(PartResult& part) {
  std::vector<CheckResult*> ranked;
  for (CheckResult& check : part.checks) {
    if (feedback_of(check) >= Feedback::hint && (check.rank > 0 || !check.same_cause_as.empty())) {
      ranked.push_back(&check);
    }
  }
  std::ranges::stable_sort(ranked, {}, &CheckResult::rank);
  std::map<std::string, int> last_rank;                          // by exercise
  std::map<std::string, std::vector<const CheckResult*>> leads;  // by the first of the cause
  for (CheckResult* check : ranked) {
    if (check->rank > 0) check->rank = ++last_rank[check->exercise];
    auto& earlier = leads[check->same_cause_as.empty() ? check->id : check->same_cause_as];
    const auto lead = std::ranges::find_if(earlier, [&](const CheckResult* other) {
      return visibility_of(*other) <= visibility_of(*check);
    });
    check->same_cause_as = lead == earlier.end() ? "" : (*lead)->id;
    if (check->same_cause_as.empty()) earlier.push_back(check);
  }
}

// Warnings are gathered only after a failure, so they may stand only beside one that is explained.
void drop_lone_warnings(Report& view) {
  std::erase_if(view.warnings, [&](const Warning& warning) {
    return std::ranges::none_of(view.parts, [&](const PartResult& part) {
      return std::ranges::any_of(part.checks, [&](const CheckResult& check) {
        return check.exercise == warning.exercise && may_show_warnings(check);
      });
    });
  });
}

void withhold_hidden_checks(PartResult& part) {
  const PartResult whole = part;
  std::erase_if(part.checks, [](const CheckResult& check) {
    return visibility_of(check) != Visibility::visible;
  });
  const std::int64_t withheld =
      to_hundredths(whole.withheld_points + whole.max_score() - part.max_score());
  part.withheld_points = from_hundredths(withheld);
  rank_again(part);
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

bool may_show_warnings(const CheckResult& check) {
  return check.status != Status::passed && !check.dropped && feedback_of(check) >= Feedback::hint;
}

Report student_view_of_all_checks(const Report& report) {
  Report view = report;
  view.seed.reset();
  view.staff_notes.clear();
  for (PartResult& part : view.parts) {
    for (CheckResult& check : part.checks) apply_feedback_level(check);
    rank_again(part);
  }
  drop_lone_warnings(view);
  return view;
}

Report student_view(const Report& report) {
  Report view = student_view_of_all_checks(report);
  // A total that staff set is hidden for as long as the total that it replaces.
  if (awaits_publishing(view)) std::erase_if(view.changes, std::mem_fn(&MarkChange::replaces));
  for (PartResult& part : view.parts) withhold_hidden_checks(part);
  drop_lone_warnings(view);
  return view;
}

}  // namespace grader
