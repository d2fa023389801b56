#include "report/outline.hpp"

#include "report/html.hpp"
#include "report/terminal.hpp"
#include "report/view.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

// Check 7 ranks first, and explains all but check 2.
Report ranked_report() {
  Report report = ten_checks(Status::failed, [](CheckResult& check, const std::string& n) {
    check.message = "wrong " + n;
    check.hint = "the same hint";
    check.rank = n == "7" ? 1 : 2 + std::stoi(n);
    if (n != "7" && n != "2") check.same_cause_as = "fks.fks_table.c7";
    if (n == "0") check.status = Status::crashed;
  });
  report.parts[0].checks[7].places = {{"fks/f.cpp", 41, "fill", "wrote to a copy", "a[i] = e;"}};
  report.warnings = {{"fks_table", {"fks/f.cpp", 9, "", "suggest parentheses", "w & m == 0"}},
                     {"another", {"g.cpp", 1, "", "not this exercise's"}}};
  return report;
}

std::vector<std::string> headings_of(const Report& report) {
  std::vector<std::string> headings;
  for (const CheckGroup& group : failures_by_cause(report)) {
    headings.push_back(failure_heading(group));
  }
  return headings;
}

TEST(Outline, TheFirstRankLeadsWithItsLinesAndTheWarnings) {
  const Report report = ranked_report();
  for (const std::string& form : {to_terminal(report), to_html(report)}) {
    EXPECT_TRUE(says_in_order(
        form, {"To fix", "9 checks fail; look first at fill()", "fact 7", "wrong 7",
               "fks/f.cpp:41, in fill(): wrote to a copy", "a[i] = e;",
               "Compiler warning at fks/f.cpp:9: suggest parentheses", "m == 0", "the same hint",
               "Probably for the same reason", "fact 0", "fks_table: fact 2", "wrong 2"}));
    EXPECT_EQ(times_in(form, "suggest parentheses"), 1);
    EXPECT_FALSE(says(form, "not this exercise"));
  }
  EXPECT_FALSE(says(to_terminal(report), "wrong 0"));
  EXPECT_TRUE(says(to_terminal(report, {.verbose = true}), "wrong 0"));
}

TEST(Outline, ABareVerdictGetsNoLineNoWarningAndNoCause) {
  Report report = ranked_report();
  for (CheckResult& check : report.parts[0].checks) check.feedback = Feedback::verdict;
  const Report view = student_view(report);
  for (const char* words : {"f.cpp", "reason"}) EXPECT_FALSE(says(to_terminal(view), words));
  EXPECT_FALSE(says(to_html(view), "f.cpp"));
}

TEST(Outline, ALineThatTheMessageQuotesIsNotQuotedAgain) {
  const CheckResult check{.message = "It crashed.\n  at a.cpp:3:  *p = 0;",
                          .places = {{"a.cpp", 3, "", "was running", "*p = 0;"},
                                     {"a.cpp", 2, "", "freed it", "delete p;"}}};
  EXPECT_EQ(check_text(check), check.message + "\na.cpp:2: freed it\n    2 | delete p;\n");
}

TEST(Outline, AHeadingNamesAFunctionOnlyIfEveryCheckCrashedThere) {
  Report report = ten_checks(Status::crashed, [](CheckResult& check, const std::string&) {
    check.message = "It crashed.";
    check.places = {{"a.cpp", 3, "find"}};
  });
  EXPECT_EQ(headings_of(report).at(0), "fks_table: 10 checks crash in find()");
  report.parts[0].checks[4].places[0].function = "erase";
  EXPECT_EQ(headings_of(report).at(0), "fks_table: 10 checks crash");
}

TEST(Outline, OnlyMistakesAreToFixAndTheCostliestExerciseComesFirst) {
  const std::vector<std::pair<std::string, Status>> checks = {
      {"fault", Status::grader_error}, {"stub", Status::not_implemented},
      {"small", Status::failed},       {"large", Status::failed},
      {"large", Status::crashed},      {"typo", Status::build_error}};
  Report report = ten_checks(Status::passed, [&](CheckResult& check, const std::string& n) {
    if (std::stoul(n) >= checks.size()) return;
    std::tie(check.exercise, check.status) = checks[std::stoul(n)];
    check.score = 0;
  });
  EXPECT_TRUE(says_in_order(to_terminal(report),
                            {"To fix", "typo:", "large:", "large:", "small:", "Still to write",
                             "stub:", "Not judged", "fault:"}));
  const std::vector<CheckGroup> failures = failures_by_cause(report);
  std::string first;
  for (const CheckGroup* group : first_fixes(failures)) first += group->lead().exercise + " ";
  EXPECT_EQ(first, "typo large small ");
}

}  // namespace
}  // namespace grader
