#include "report/terminal.hpp"

#include <cmath>

#include "report/wording.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

TEST(Terminal, TheScoreComesFirstAndThenWhatToFix) {
  const std::string text = to_terminal(stored_report());
  EXPECT_TRUE(says_in_order(
      text,
      {"Open addressing", " 3.3/14.3\n", "\nTo fix\n", "✗ cuckoo_table: rehashes as rarely",
       "observed 21% (too high)", "✗ probing_table: an erased key stays erased",
       "  Hint: Can key 10 be in two cells?\n  cells   0: (erased)", "the table grows (crashed)"}));
  EXPECT_FALSE(says(text, "✓"));
  EXPECT_FALSE(says(text, "200,000 trials"));
}

TEST(Terminal, VerboseAddsEveryPassAndItsFigures) {
  EXPECT_TRUE(says_in_order(to_terminal(stored_report(), {.verbose = true}),
                            {"\nPassed\n", "✓ probing_table: a new table is empty",
                             "observed 0.981%, expected 0.979%, textbook 1% (accepted 0.830% to "
                             "1.14%), 200,000 trials"}));
}

TEST(Terminal, NamesAnOptionOnlyToAReaderWhoHasTheCommand) {
  const Report report = ten_checks(Status::failed, [](CheckResult& check, const std::string& n) {
    check.message = check.reproduce = n;
  });
  EXPECT_FALSE(says(to_terminal(report), "--"));
  EXPECT_FALSE(says(to_terminal(report, {.verbose = true, .offers_verbose = true}), "--"));
  EXPECT_TRUE(says(to_terminal(report, {.offers_verbose = true}), "--verbose"));
}

TEST(Terminal, ALongReportEndsWithTheScoreAndTheFirstFixes) {
  Report report = stored_report();
  report.parts[0].checks[0].picture = std::string(40, '\n');
  EXPECT_TRUE(says_in_order(to_terminal(report), {"TEST(Mine", "\nScore: 3.3/14.3. Fix first",
                                                  "✗ cuckoo_table", "✗ probing_table"}));
}

TEST(Terminal, ColourIsOptionalAndAddsNoMeaning) {
  std::string coloured = to_terminal(stored_report(), {.colour = true});
  EXPECT_TRUE(says(coloured, "\x1b[31m✗"));
  for (auto at = coloured.find('\x1b'); at != std::string::npos; at = coloured.find('\x1b')) {
    coloured.erase(at, coloured.find('m', at) + 1 - at);
  }
  EXPECT_EQ(coloured, to_terminal(stored_report()));
}

TEST(Terminal, ReproductionsAreNeitherWrappedNorDecorated) {
  const std::string line = "EXPECT_EQ(table->find(1), 1) << \"" + std::string(90, 'x') + " y z\";";
  const Report report = ten_checks(Status::failed, [&](CheckResult& check, const std::string&) {
    check.reproduce = "{\n" + line + "\n}\n";
  });
  EXPECT_TRUE(says(to_terminal(report, {.colour = true}), "\n    {\n    " + line + "\n    }\n"));
  EXPECT_TRUE(check_text(report.parts[0].checks[0]).ends_with("\n\n{\n" + line + "\n}\n"));
}

TEST(Terminal, OneCauseIsToldOnce) {
  for (const Status status :
       {Status::build_error, Status::missing, Status::not_implemented, Status::timeout}) {
    const std::string text = to_terminal(ten_checks(
        status, [](CheckResult& check, const std::string&) { check.message = "the cause"; }));
    EXPECT_EQ(times_in(text, "the cause"), 1) << text;
    EXPECT_TRUE(says(text, status == Status::timeout ? "time out" : status_words(status)));
    EXPECT_TRUE(says(text, "0 / 10\n"));
  }
}

TEST(Terminal, CrashesAreToldOnceForEachLine) {
  const std::string text =
      to_terminal(ten_checks(Status::crashed, [](CheckResult& check, const std::string& n) {
        check.message = "find(" + n + ") crashed at fks/fks_table.cpp:" + (n == "4" ? "50" : "42");
      }));
  EXPECT_EQ(times_in(text, "fks_table.cpp:42"), 1) << text;
  EXPECT_EQ(times_in(text, "fks_table.cpp:50"), 1) << text;
}

TEST(Terminal, OneMistakeGetsItsShortestReproduction) {
  const std::string text =
      to_terminal(ten_checks(Status::failed, [](CheckResult& check, const std::string& n) {
        check.message = "wrong " + n;
        check.hint = "Where did key " + n + " go?";
        check.reproduce = "TEST " + n + (n == "7" ? "\n" : "\nlonger\n");
      }));
  EXPECT_EQ(times_in(text, "TEST"), 1) << text;
  EXPECT_TRUE(says(text, "TEST 7"));
}

TEST(Terminal, ManyDifferentFailuresKeepTheirMessagesButNotAllTheirReproductions) {
  const Report report = ten_checks(Status::failed, [](CheckResult& check, const std::string& n) {
    check.message = "wrong " + n;
    check.reproduce = "TEST " + n;
  });
  const std::string text = to_terminal(report);
  EXPECT_EQ(times_in(text, "wrong"), 10) << text;
  EXPECT_EQ(times_in(text, "TEST"), 1) << text;
  EXPECT_EQ(times_in(to_terminal(report, {.verbose = true}), "TEST"), 10);
}

TEST(Terminal, AFailedPublicTestSaysHowToRunIt) {
  const std::string command = "build/probing_table_test --gtest_filter=probing_table.grows";
  const Report report = stored_report();
  EXPECT_TRUE(says(to_terminal(report, {.verbose = true}), command));
  EXPECT_TRUE(says(check_text(report.parts[0].checks[1]), command));
  EXPECT_EQ(times_in(to_terminal(report, {.verbose = true}), "gtest_filter"), 1);
}

TEST(Terminal, ALongTitleKeepsItsPointsInTheirColumn) {
  const std::string text =
      to_terminal(ten_checks(Status::crashed, [](CheckResult& check, const std::string&) {
        for (int i = 0; i < 14; ++i) check.title += " word";
      }));
  const std::size_t start = text.find(" fks_table");
  EXPECT_EQ(text.find("0 / 1\n") - start, 94U) << text;
  EXPECT_TRUE(says(text, "\n    (crashed)\n"));
}

TEST(Terminal, AStudentsTextCannotControlItOrPassForTheTotal) {
  const std::string text =
      to_terminal(ten_checks(Status::crashed, [](CheckResult& check, const std::string&) {
        check.message = "\x1b[2J\r\nTotal 100/100\xFF";
        check.places = {{check.message, 1, check.message, check.message, check.message}};
      }));
  EXPECT_EQ(text.find_first_of("\x1b\r\xFF"), std::string::npos);
  EXPECT_EQ(times_in(text, "\nTotal"), 1);
}

TEST(Wording, ShowsEnoughDigitsToExplainAVerdict) {
  EXPECT_EQ(
      statistic_text({.observed = 1.14012, .expected = 1, .low = 0.9, .high = 1.14, .trials = 1}),
      "observed 1.1401 (too high), expected 1 (accepted 0.90000 to 1.1400), 1 trial");
  EXPECT_EQ(statistic_words({.observed = 12345.6}).observed, "12,346");
  EXPECT_EQ(statistic_words({.low = -HUGE_VAL, .high = 4}).band, "at most 4");
  EXPECT_EQ(statistic_words({.observed = -1}).band, "exactly 0");
  EXPECT_EQ(statistic_words({.observed = -1}).verdict, "too low");
  EXPECT_EQ(score_text(0.1 + 0.2, 100), "0.3/100");
}

}  // namespace
}  // namespace grader
