#include "gradescope/results.hpp"

#include <gtest/gtest.h>

#include "gradescope/summary.hpp"
#include "tests/commands/gradescope/synthetic.hpp"

namespace grader {
namespace {

using nlohmann::json;

Report report_of(const std::vector<CheckResult>& checks) {
  return {.title = "Hashing",
          .seed = "secret-seed",
          .parts = {{"fks", "Perfect hashing", checks}},
          .staff_notes = {"secret-note"}};
}

CheckResult check_worth(double points, Status status, Visibility visibility = Visibility::visible) {
  return {.id = "fks.fks_table.a",
          .exercise = "fks_table",
          .title = "keys are found",
          .status = status,
          .score = status == Status::passed ? points : 0,
          .max_score = points,
          .visibility = visibility};
}

json results_of(const Report& report) {
  return json::parse(results_with_report(
      {RunOutcome::graded, report.score(), graded_summary(report, {})}, report));
}

TEST(Results, EachCheckIsATestWithItsVisibilityAndEveryFormatIsText) {
  CheckResult from_public_suite = check_worth(1, Status::passed, Visibility::hidden);
  from_public_suite.is_public = true;
  CheckResult extra = check_worth(2, Status::passed);
  extra.extra_credit = true;
  const json results = results_of(report_of(
      {from_public_suite, extra, check_worth(4, Status::crashed, Visibility::after_published)}));

  json found;
  for (const json& test : results["tests"]) {
    found.push_back(
        {test["number"], test["score"], test["max_score"], test["status"], test["visibility"]});
  }
  EXPECT_EQ(found, json::parse(R"([["1.01", 1, 1, "passed", "visible"],
                                   ["1.02", 2, 0, "passed", "visible"],
                                   ["1.03", 0, 4, "failed", "after_published"]])"));
  for (const char* key : {"output_format", "test_output_format", "test_name_format"}) {
    EXPECT_EQ(results[key], "text");
  }
  EXPECT_EQ(results["stdout_visibility"], "hidden");
}

TEST(Results, TheSummaryCountsHiddenPointsAndIsTheSameHoweverTheyWent) {
  const auto summary_when = [](Status hidden) {
    return graded_summary(report_of({check_worth(1, Status::passed),
                                     check_worth(2.5, hidden, Visibility::after_due_date)}),
                          {.deduction_percent = 10});
  };
  EXPECT_EQ(summary_when(Status::passed), summary_when(Status::failed));
  EXPECT_TRUE(says(summary_when(Status::passed), "2.5 more points are shown after the due date"));
}

TEST(Results, TheSummaryLeadsWithTheFirstVisibleFailureAndItsLine) {
  std::vector checks(4, check_worth(1, Status::failed));
  for (int i = 0; i < 4; ++i) {
    checks[i].id += std::to_string(i);
    checks[i].message = "wrong " + std::to_string(i);
    checks[i].rank = 4 - i;
  }
  checks[3].visibility = Visibility::after_published;
  checks[2].places = {{"f.cpp", 41, "fill", "wrote to a copy", "a[i] = e;"}};
  checks[0].same_cause_as = checks[2].id;
  Report report = report_of(checks);
  report.warnings = {{"fks_table", {"f.cpp", 9, "", "suggest parentheses"}}};

  const json results = results_of(report);
  const std::string summary = results["output"];
  EXPECT_TRUE(summary.starts_with(
      "Fix first:\n\n1. fks_table: 2 checks fail; look first at fill()\n   wrong 2\n"
      "   f.cpp:41, in fill(): wrote to a copy\n     a[i] = e;\n"
      "   Compiler warning at f.cpp:9: suggest parentheses\n   See test 1.03 below.\n\n2. "))
      << summary;
  EXPECT_FALSE(says(summary, "wrong 3"));
  EXPECT_TRUE(says(results["tests"][0]["output"].dump(), "same reason as test 1.03"));
  EXPECT_TRUE(says(results["tests"][2]["output"].dump(), "suggest parentheses"));
}

TEST(Results, HoldNoSeedNoStaffNoteAndNothingPastTheFeedbackLevel) {
  CheckResult check = check_worth(1, Status::failed);
  check.feedback = Feedback::hint;
  check.hint = "is vector<int> empty?";
  check.reproduce = "secret-case";
  const std::string text = results_of(report_of({check})).dump();
  EXPECT_TRUE(says(text, "is vector<int> empty?"));
  EXPECT_FALSE(says(text, "secret")) << text;
}

TEST(Results, StaySmallAndValidWhateverTheMessagesHold) {
  CheckResult check = check_worth(1, Status::failed);
  check.message = "\xff\x01" + std::string(21'000, 'x');
  const json results = results_of(report_of(std::vector(100, check)));
  EXPECT_LT(results.dump().size(), 1'100'000U);
  EXPECT_TRUE(results["tests"][0]["output"].get<std::string>().ends_with("[...]"));
  EXPECT_TRUE(says(results["output"].dump(), "0/100"));
}

TEST(Results, CompilerErrorsAreGivenOnceWhereTheStudentCanSeeThem) {
  std::vector checks(3, check_worth(1, Status::build_error));
  for (CheckResult& check : checks) check.message = "expected ';'";
  checks[0].visibility = Visibility::hidden;
  const json tests = results_of(report_of(checks))["tests"];
  EXPECT_TRUE(says(tests[1]["output"].dump(), "expected ';'"));
  EXPECT_TRUE(says(tests[2]["output"].dump(), "See 1.02."));
}

TEST(Results, AFaultInOneCheckIsOwnedUpTo) {
  EXPECT_TRUE(says(results_of(report_of({check_worth(1, Status::grader_error)}))["output"].dump(),
                   "not your fault"));
}

TEST(Results, ADeductionIsRoundedInTheStudentsFavour) {
  EXPECT_EQ(score_after({.deduction_percent = 10}, report_of({check_worth(9.99, Status::passed)})),
            9);
  EXPECT_EQ(score_after({.deduction_percent = 100}, report_of({check_worth(7, Status::passed)})),
            0);
}

TEST(Results, ARepeatOfARepeatKeepsTheTestsAndOneNotice) {
  const json graded = results_of(report_of({check_worth(3, Status::passed)}));
  const std::string first =
      results_repeating({RunOutcome::repeated, 3, "first notice"}, {.results = graded.dump()}, {});
  const json second = json::parse(results_repeating({RunOutcome::repeated, 3, "second notice"},
                                                    {.was_repeat = true, .results = first}, {}));
  EXPECT_EQ(second["tests"], graded["tests"]);
  EXPECT_EQ(second["output"], "second notice\n\nYour last graded submission:\n\n" +
                                  graded["output"].get<std::string>());
}

TEST(Results, ARepeatHidesTheTotalForAsLongAsGradingWould) {
  const Report hiding = report_of({check_worth(1, Status::passed, Visibility::after_due_date),
                                   check_worth(1, Status::passed, Visibility::after_published)});
  const auto tests_after = [](const std::string& earlier, const Report& blank) {
    return json::parse(results_repeating({RunOutcome::repeated, 2, "notice"}, {.results = earlier},
                                         blank))["tests"];
  };
  for (const char* earlier : {"", R"({"score": 2})", R"({"tests": []})", R"({"tests": [7, {}]})",
                              R"({"tests": [{"visibility": "after_due_date"}]})"}) {
    EXPECT_EQ(tests_after(earlier, hiding).back()["visibility"], "after_published") << earlier;
  }
  EXPECT_EQ(tests_after(results_of(hiding).dump(), hiding), results_of(hiding)["tests"]);
  EXPECT_EQ(tests_after("", report_of({check_worth(1, Status::passed)})), json::array());
}

}  // namespace
}  // namespace grader
