// The way from the checks' points to the final mark, and scoring a saved report again.
#include "report/sum.hpp"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "report/html.hpp"
#include "report/rescore.hpp"
#include "report/terminal.hpp"
#include "report/view.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

Report late_and_adjusted() {
  Report report = ten_checks(Status::passed, [](CheckResult&, const std::string&) {});
  report.course = "CS 201";
  report.student = ReportOwner{"4101", "Synthetic <Student>"};
  report.manual = {{"written", 10, 5.55, "No proof."}};
  report.late = LateDeduction{10, "One day late.", 1};
  report.changes = {{2, false, "Our <b>slip</b>.\nTotal 99/99"}};
  return report;
}

TEST(FinalMark, IsEarnedLessLatePlusAdjusted) {
  Report report = late_and_adjusted();
  const MarkSum sum = sum_of(report);
  EXPECT_EQ(std::tuple(sum.earned, sum.late, sum.adjusted, sum.final_score, sum.max_score),
            std::tuple(15.55, 1.55, 2.0, 16.0, 20.0));
  report.changes = {{7, true}};
  EXPECT_EQ(sum_of(report).final_score, 7);
  report.changes = {{-100}};
  EXPECT_EQ(std::pair(sum_of(report).adjusted, sum_of(report).final_score), std::pair(-14.0, 0.0));
}

TEST(FinalMark, EveryFormShowsItWithItsOwnerAndReasons) {
  const Report view = student_view(late_and_adjusted());
  const std::string text = to_terminal(view);
  for (const std::string& form : {text, to_html(view)}) {
    for (const char* words : {"CS 201", "(4101)", "5.55/10", "No proof.", "Earned", "-1.55",
                              "One day late.", "+2", "Final", "16/20"}) {
      EXPECT_TRUE(says(form, words));
    }
  }
  EXPECT_FALSE(says(text, "\nTotal 99"));
  EXPECT_FALSE(says(to_html(view), "<b>slip"));
  EXPECT_FALSE(says(to_html(view), "<Student>"));
  EXPECT_EQ(nlohmann::json::parse(to_json(view))["score"], 16);
  EXPECT_EQ(to_terminal(report_from_json(to_json(view))), text);
}

TEST(FinalMark, AnItemWithNoMarkIsStillToCome) {
  Report report = late_and_adjusted();
  report.manual[0].score.reset();
  EXPECT_TRUE(says(to_terminal(report_from_json(to_json(report))), "10 more points to mark"));
  EXPECT_EQ(sum_of(report).max_score, 10);
}

TEST(FinalMark, TellsAStudentNothingOfHiddenChecks) {
  const auto view_when = [](double hidden_score) {
    Report report = late_and_adjusted();
    report.parts[0].checks[0].visibility = Visibility::after_published;
    report.parts[0].checks[0].score = hidden_score;
    report.changes.push_back({17 + hidden_score, true});
    return to_json(student_view(report));
  };
  EXPECT_EQ(view_when(0), view_when(1));
}

TEST(Rescoring, AFirstReleaseReportLosesACheckAndGetsItBack) {
  const Report saved = stored_report();
  Report whole = saved;
  for (PartResult& part : whole.parts) {
    for (CheckResult& check : part.checks) check.dropped = check.status == Status::grader_error;
  }
  Report without_passes = whole;
  for (CheckResult& check : without_passes.parts[0].checks) {
    if (check.status != Status::passed) continue;
    check.dropped = true;
    check.max_score = 0;
  }
  const Report dropped = rescored(saved, without_passes).value_or(Report{});
  EXPECT_EQ(dropped.parts.at(0).score(), 0);
  EXPECT_TRUE(says(to_terminal(dropped), "Staff dropped the check"));
  EXPECT_EQ(to_json(rescored(report_from_json(to_json(dropped)), whole).value_or(Report{})),
            to_json(whole));
}

TEST(Rescoring, NeedsAVerdictForEveryCheckThatCounts) {
  const Report blank = ten_checks(Status::skipped, [](CheckResult&, const std::string&) {});
  Report saved = ten_checks(Status::passed, [](CheckResult&, const std::string&) {});
  EXPECT_TRUE(rescored(saved, blank));
  saved.parts[0].checks[9].status = Status::grader_error;
  EXPECT_FALSE(rescored(saved, blank));
  saved.parts[0].checks.pop_back();
  EXPECT_FALSE(rescored(saved, blank));
}

}  // namespace
}  // namespace grader
