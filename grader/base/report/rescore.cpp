#include "report/rescore.hpp"

#include <map>

namespace grader {
namespace {

CheckResult under_terms_of(const CheckResult& blank, CheckResult check) {
  // A check that was dropped has no points to show how it went, but it did run.
  const double share = check.max_score > 0 ? check.score / check.max_score
                                           : static_cast<double>(check.status == Status::passed);
  check.score = from_hundredths(to_hundredths(share * blank.max_score));
  check.max_score = blank.max_score;
  check.dropped = blank.dropped;
  check.extra_credit = blank.extra_credit;
  check.visibility = blank.visibility;
  check.feedback = blank.feedback;
  return check;
}

}  // namespace

std::optional<Report> rescored(const Report& saved, Report blank) {
  std::map<std::string, const CheckResult*> verdicts;
  for (const PartResult& part : saved.parts) {
    for (const CheckResult& check : part.checks) verdicts[check.id] = &check;
  }
  for (PartResult& part : blank.parts) {
    for (CheckResult& check : part.checks) {
      const auto found = verdicts.find(check.id);
      if (found == verdicts.end()) return std::nullopt;
      check = under_terms_of(check, *found->second);
    }
  }
  if (blank.has_grader_error()) return std::nullopt;
  blank.seed = saved.seed;
  blank.notes = saved.notes;
  blank.staff_notes = saved.staff_notes;
  blank.warnings = saved.warnings;
  return blank;
}

}  // namespace grader
