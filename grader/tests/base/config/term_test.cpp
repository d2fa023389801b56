// Dates, lateness, and the keys that belong to one run of a course.
#include <gtest/gtest.h>

#include <array>
#include <random>

#include "config/lateness.hpp"
#include "config/time_text.hpp"
#include "support/errors.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

Assignment assignment_with(const std::string& lines) {
  return parse_assignment("format: 1\n" + lines + "\nparts: {fks: {exercises: {fks_table: 15}}}\n",
                          "a.yaml");
}

std::string read_in_paris(const std::string& text, TimeOf what = TimeOf::deadline,
                          DateOrder order = DateOrder::unknown) {
  try {
    return timestamp_text(parse_time(text, "Europe/Paris", what, order));
  } catch (const InputError& error) {
    return error.what();
  }
}

Timestamp moment(const std::string& text) { return parse_time(text, {}, TimeOf::submission); }

TEST(TermKeys, AreReadAndSurviveTheAddingOfASeed) {
  const Assignment first = assignment_with(
      "course: 'CS 201: Données'\ndue: 2026-10-31 23:59\ntimezone: America/Los_Angeles\n"
      "weights: {fks.fks_table.a: 0, fks.fks_table.b: 2.5}\nmanual: {written: 10, Q2: 0.5}");
  for (const Assignment& read :
       {first, parse_assignment(text_with(first.text, "seed", "s"), "b.yaml")}) {
    EXPECT_EQ(read.course, "CS 201: Données");
    EXPECT_EQ(due_text(read), "2026-10-31 23:59 (UTC-07:00), America/Los_Angeles");
    EXPECT_EQ(read.weights.at(1).weight, 2.5);
    EXPECT_EQ(read.manual.at(1).name, "Q2");
    EXPECT_EQ(std::pair(read.max_score(), read.full_marks()), std::pair(15.0, 25.5));
  }
  EXPECT_TRUE(assignment_with("weights:\nmanual:").weights.empty());
}

TEST(TermKeys, AMistakeIsNamedWithItsLine) {
  for (const auto& [line, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"due: 2026-10-31 23:59", "is in no time zone"},
           {"due: 2026-11-31 23:59Z", "no such date"},
           {"due: Friday", "write it as 2026-10-31 23:59"},
           {"timezone: Europe/Pariss", "did you mean 'Europe/Paris'"},
           {"timezone: tokyo", "did you mean 'Asia/Tokyo'"},
           {"timezone: EST", "no summer time"},
           {"timezone: localtime", "unknown time zone"},
           {"timezone: Europe/../UTC", "unknown time zone"},
           {"timezone: Europe", "unknown time zone"},
           {"weights: {a: -1}", "a number from 0 to 1000"},
           {"weights: [a]", "holds a list"},
           {"manual: {Score: 3}", "another name"},
           {"manual: {q: 1, Q: 2}", "only in its capitals"},
           {"manual: {q: 0.125}", "two decimals"}}) {
    try {
      assignment_with(line);
      ADD_FAILURE() << line;
    } catch (const InputError& error) {
      EXPECT_TRUE(says(error.what(), "a.yaml:2: "));
      EXPECT_TRUE(says(error.what(), complaint));
    }
  }
}

TEST(TimeText, EveryUsualSpellingIsOneMoment) {
  for (const char* text :
       {"2026-10-31 23:59", " 2026-10-31T23:59:00.000 ", "2026/10/31 23:59:00", "31.10.2026 23:59",
        "31/10/26 23:59", "10/31/2026 11:59\u202fPM", "31-Oct-26 23:59", "2026-10-31",
        "2026-10-31 24:00", "Saturday, 31 October 2026, 11:59 PM", "Oct 31, 2026 at 11:59pm",
        "2026-10-31 23:59 +0100", "2026-10-31 23:59 UTC+1", "2026-10-31 23:59 (UTC+01:00)"}) {
    EXPECT_EQ(read_in_paris(text), "2026-10-31 23:59 (UTC+01:00)") << text;
  }
  EXPECT_EQ(read_in_paris("2026-10-31 12:05 am"), "2026-10-31 00:05 (UTC+01:00)");
  for (const char* text :
       {"", "46326.5", "2026-10", "2026-10-31 7", "26-10-31", "2026-10-31 13:00 pm",
        "31 October 23:59", "2026-10-31 23:59 EST", "99999999999-1-1"}) {
    EXPECT_TRUE(says(read_in_paris(text), "is not a date and time")) << text;
  }
}

TEST(TimeText, TheOrderOfDayAndMonthIsNeverGuessed) {
  EXPECT_TRUE(says(read_in_paris("3/11/2026 9:00"), "the day or the month first"));
  EXPECT_TRUE(
      says(read_in_paris("3/11/2026", TimeOf::deadline, date_order_of("31/10/2026")), "11-03"));
  EXPECT_TRUE(
      says(read_in_paris("3/11/2026", TimeOf::deadline, date_order_of("10/31/2026")), "03-11"));
}

TEST(TimeText, AnHourThatComesTwiceIsReadInTheStudentsFavour) {
  EXPECT_EQ(read_in_paris("2026-10-25 02:30"), "2026-10-25 02:30 (UTC+01:00)");
  EXPECT_EQ(read_in_paris("2026-10-25 02:30", TimeOf::submission), "2026-10-25 02:30 (UTC+02:00)");
}

TEST(LateDays, WithoutAZoneTheOffsetsShowThatTheClocksChanged) {
  const Assignment policy{.late = LatePolicy{10}};
  const auto days = [&](const char* due, const char* submitted) {
    return judge_lateness(policy, moment(due), moment(submitted)).days;
  };
  EXPECT_EQ(days("2026-10-31 23:59-07:00", "2026-11-01 23:30-08:00"), 1);
  EXPECT_EQ(days("2027-03-13 23:59-08:00", "2027-03-15 00:30-07:00"), 2);
  EXPECT_EQ(days("2026-11-01 01:30-07:00", "2026-11-01 01:10-08:00"), 1);
  EXPECT_EQ(days("2026-10-20 23:59-07:00", "2026-10-22 06:30Z"), 1);
}

TEST(LateDays, WorkDueAtTheEndOfADayIsAsLateAsTheCalendarSays) {
  std::mt19937 random(13);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  for (const char* zone : {"America/Los_Angeles", "Europe/Berlin", "Australia/Lord_Howe",
                           "America/Santiago", "Asia/Kolkata"}) {
    const Assignment policy{.late = LatePolicy{1}, .timezone = zone};
    for (int round = 0; round < 2000; ++round) {
      const int month = 1 + below(12);
      const int due_day = 1 + below(28);
      const int day = 1 + below(28);
      const LocalTime sent{2026, month, day, std::array{0, 1, 12, 23}.at(below(4)), below(60)};
      const Timestamp submitted = in_zone(sent, zone, TimeOf::deadline);
      const Timestamp due = in_zone({2026, month, due_day, 23, 59, 59}, zone, TimeOf::deadline);
      ASSERT_EQ(judge_lateness(policy, due, {submitted.seconds}).days, std::max(0, day - due_day))
          << zone << ": " << timestamp_text(due) << ", " << timestamp_text(submitted);
    }
  }
}

}  // namespace
}  // namespace grader
