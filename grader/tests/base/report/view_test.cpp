#include "report/view.hpp"

#include "report/html.hpp"
#include "report/terminal.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

TEST(StudentView, NoFormatShowsTheSeedStaffNotesOrAHiddenCheck) {
  const Report staff = stored_report();
  const Report student = student_view(staff);
  const std::string all_staff = to_json(staff) + to_html(staff) + to_terminal(staff);
  const std::string all_student = to_json(student) + to_html(student) + to_terminal(student);
  for (const char* secret : {"seed-4242", "clock limit", "rehash", "give up"}) {
    EXPECT_TRUE(says(all_staff, secret));
    EXPECT_FALSE(says(all_student, secret));
  }
  EXPECT_TRUE(says(to_terminal(student), "8 more points are still to come"));
  EXPECT_TRUE(says(to_html(student), "8 more points are still to come"));
  EXPECT_EQ(report_from_json(to_json(student)).withheld_points(), 8);
  EXPECT_EQ(to_json(student_view(student)), to_json(student));
}

TEST(StudentView, IsTheSameWhetherAHiddenCheckPassedOrNot) {
  Report passed = stored_report();
  passed.parts[1].checks[0].status = Status::passed;
  passed.parts[1].checks[0].score = 8;
  EXPECT_EQ(to_json(student_view(passed)), to_json(student_view(stored_report())));
}

TEST(StudentView, ForAPlatformKeepsHiddenChecks) {
  const Report view = student_view_of_all_checks(stored_report());
  EXPECT_EQ(view.max_score(), stored_report().max_score());
  EXPECT_EQ(visibility_of(view.parts[1].checks.at(0)), Visibility::after_due_date);
  EXPECT_FALSE(view.seed || !view.staff_notes.empty());
}

std::string told_at(Feedback level, Status status, bool is_public = false) {
  const Report report = ten_checks(status, [&](CheckResult& check, const std::string&) {
    check.feedback = level;
    check.is_public = is_public;
    check.visibility = is_public ? Visibility::hidden : Visibility::visible;
    check.message = "m";
    check.hint = "h";
    check.picture = "p";
    check.reproduce = "r";
    check.statistics = {{.name = "s"}};
  });
  const CheckResult check = student_view(report).parts[0].checks.at(0);
  return check.message + check.hint + check.picture + check.reproduce +
         (check.statistics.empty() ? "" : "s");
}

TEST(StudentView, AppliesTheFeedbackLevel) {
  EXPECT_EQ(told_at(Feedback::reproduction, Status::failed), "mhprs");
  EXPECT_EQ(told_at(Feedback::hint, Status::failed), "mhs");
  EXPECT_EQ(told_at(Feedback::verdict, Status::failed), "");
  EXPECT_EQ(told_at(Feedback::verdict, Status::crashed), "");
  EXPECT_EQ(told_at(Feedback::verdict, Status::build_error), "mhs");
  EXPECT_EQ(told_at(Feedback::verdict, Status::failed, true), "mhprs");
  EXPECT_TRUE(told_at(Feedback::reproduction, Status::grader_error).ends_with("course staff."));
}

}  // namespace
}  // namespace grader
