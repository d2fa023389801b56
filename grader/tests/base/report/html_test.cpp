#include "report/html.hpp"

#include <cmath>

#include "report/band.hpp"
#include "support/errors.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

TEST(Html, HasTheFirstFixesThenTheScoresThenTheFailuresThenThePasses) {
  const std::string page = to_html(stored_report());
  EXPECT_TRUE(says_in_order(
      page, {"3.3/14.3", "Fix first", "href=\"#failure-1\">cuckoo_table", "rehashes too often",
             "href=\"#failure-2\">Open addressing", "id=\"failure-1\"", "too high",
             "an erased key stays erased", "std::optional&lt;Value&gt; found",
             "a new table is empty", "false positives match", "200,000 trials"}));
  EXPECT_EQ(times_in(page, "<svg role=\"img\""), 2);
}

TEST(Html, AnExerciseWithFailuresDoesNotSeemToHaveFullMarks) {
  const std::string page = to_html(stored_report());
  EXPECT_TRUE(says(page, "<h3>probing_table, in part</h3><span class=\"number\">0.3/3.3<"));
  EXPECT_TRUE(says(page, "✓</span> bloom_filter</h3>"));
}

TEST(Html, SetsQuotedCodeApartAndSaysHowToRunAPublicTest) {
  Report report = stored_report();
  report.parts[0].checks[1].message = "It crashed.\n  at a.cpp:1:  *p = 0;";
  const std::string page = to_html(report);
  EXPECT_TRUE(says(page, "It crashed.</p>\n<pre class=\"message\">  at a.cpp:1:  *p = 0;</pre>"));
  EXPECT_TRUE(says(page, "--gtest_filter=probing_table.grows"));
}

TEST(Html, LoadsNothing) {
  const std::string page = to_html(stored_report());
  for (const char* fetch : {"<script", "<link", "src=", "url(", "@import", "://"}) {
    EXPECT_FALSE(says(page, fetch));
  }
}

TEST(Html, AllTextStaysText) {
  const std::string markup = "\"><em>{{total}}";
  for (const Status status :
       {Status::passed, Status::failed, Status::crashed, Status::build_error}) {
    Report report = ten_checks(status, [&](CheckResult& check, const std::string&) {
      check.id = check.exercise = check.title = check.message = markup;
      check.hint = check.picture = check.reproduce = markup;
      check.statistics = {{.name = markup}};
      check.places = {{markup, 1, markup, markup, markup}};
    });
    report.seed = report.title = report.parts[0].title = markup;
    report.warnings = {{markup, {markup, 2, markup, markup, markup}}};
    report.notes = report.staff_notes = {markup};
    const std::string page = to_html(report);
    EXPECT_FALSE(says(page, "<em>"));
    EXPECT_GT(times_in(page, "&lt;em&gt;"), 10);
    EXPECT_EQ(times_in(page, "&quot;&gt;&lt;em&gt;{{total}}"), times_in(page, "&lt;em&gt;"));
  }
}

TEST(Html, KeepsEveryReproduction) {
  const std::string page =
      to_html(ten_checks(Status::failed, [](CheckResult& check, const std::string& n) {
        check.message = "the same";
        check.reproduce = "TEST " + n;
      }));
  EXPECT_EQ(times_in(page, "TEST "), 10);
  EXPECT_EQ(times_in(page, "<details class=\"other\">"), 9);
}

TEST(Html, TemplatesSkipEmptyTextAndReportTheirMistakes) {
  const PageData data{.text = {{"a", "<"}, {"none", ""}},
                      .lists = {{"l", {{}, {.text = {{"a", "2"}}}}}}};
  EXPECT_EQ(fill_template("{{#none}}x{{/none}}{{none}}{{#l}}{{a}}{{/l}}{{{a}}}", data), "&lt;2<");
  EXPECT_THROW(fill_template("{{#open}}", data), GraderFault);
}

TEST(Band, PlacesFiguresInProportionAndAlwaysOnTheAxis) {
  const BandLayout layout = lay_out_band({.observed = 5, .expected = 2, .low = 1, .high = 3});
  EXPECT_DOUBLE_EQ(layout.high, (layout.low + layout.observed.value_or(0)) / 2);
  EXPECT_DOUBLE_EQ(layout.expected.value_or(0), (layout.low + layout.high) / 2);

  for (const Statistic& odd :
       {Statistic{}, Statistic{.observed = 1e19, .high = 1}, Statistic{.observed = NAN},
        Statistic{.observed = HUGE_VAL, .low = -HUGE_VAL, .high = HUGE_VAL}}) {
    const BandLayout placed = lay_out_band(odd);
    EXPECT_TRUE(placed.low >= 0 && placed.low < placed.high && placed.high <= 100);
    EXPECT_TRUE(placed.observed.value_or(0) >= 0 && placed.observed.value_or(0) <= 100);
  }
}

}  // namespace
}  // namespace grader
