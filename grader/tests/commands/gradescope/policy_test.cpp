#include "gradescope/policy.hpp"

#include <gtest/gtest.h>

#include "config/time_text.hpp"
#include "gradescope/container.hpp"
#include "tests/commands/gradescope/synthetic.hpp"

namespace grader {
namespace {

using nlohmann::json;

Ruling ruling_on_text(const Assignment& assignment, const std::string& metadata) {
  const TempDir folder;
  write_file(folder / "metadata.json", metadata);
  return apply_policies(assignment, read_metadata(folder / "metadata.json"));
}

Ruling late_ruling(const json& metadata) {
  return ruling_on_text({.late = LatePolicy{10, 25, 15}}, metadata.dump());
}

// Under a limit of two a day, for a submission at noon on the 20th.
Ruling rate_ruling(const std::vector<json>& earlier) {
  json metadata = synthetic_metadata("20T12:00:00");
  metadata["previous_submissions"] = earlier;
  return ruling_on_text({.rate_limit = RateLimit{2, 24}}, metadata.dump());
}

json earlier_at(const std::string& time, const json& score, const json& more = json::object()) {
  json entry = {{"submission_time", may(time)}, {"score", score}};
  entry.update(more);
  return entry;
}

json recorded(const std::string& outcome, const std::vector<std::int64_t>& uncounted = {}) {
  const json record = {{"format", 1}, {"outcome", outcome}, {"uncounted", uncounted}};
  return {{"results", {{"extra_data", {{"hashlab", record}}}}}};
}

std::int64_t seconds_of(const std::string& time) {
  return parse_timestamp(time).value_or(Timestamp{-1}).seconds;
}

double repeated_score(const Ruling& ruling) {
  return ruling.repeat ? ruling.repeat->score.value_or(-2) : -1;
}

TEST(Timestamps, OneInstantIsTheSameInEveryZone) {
  for (const char* text :
       {"2025-05-20T17:57:40.143363-07:00", "2025-05-21T00:57:40Z", "2025-05-21 06:27:40 +0530"}) {
    EXPECT_EQ(seconds_of(text), 1747789060) << text;
  }
  for (const char* text : {"", "2025-05-20", "2025-05-20T17:57:40", "2025-13-01T00:00:00Z"}) {
    EXPECT_FALSE(parse_timestamp(text)) << text;
  }
}

TEST(LateWork, EachStartedDayAfterTheGraceCostsItsShareUpToTheCap) {
  for (const auto& [time, percent] :
       std::vector<std::pair<std::string, double>>{{"01T00:00:00", 0},
                                                   {"20T23:59:00", 0},
                                                   {"21T00:14:00", 0},
                                                   {"21T00:14:01", 10},
                                                   {"22T00:14:00", 10},
                                                   {"22T00:14:01", 20},
                                                   {"30T00:00:00", 25}}) {
    EXPECT_EQ(late_ruling(synthetic_metadata(time)).deduction_percent, percent) << time;
  }
  EXPECT_EQ(late_ruling(synthetic_metadata("22T03:04:00")).notes,
            std::vector<std::string>{"This submission came 1 d 3 h 5 min after the due date, "
                                     "2025-05-20 23:59 (UTC-07:00), so 20% of its score is "
                                     "deducted."});
}

TEST(LateWork, AGroupHasItsLongestExtension) {
  json metadata = synthetic_metadata("24T12:00:00");
  metadata["users"].push_back({{"assignment", {{"due_date", may("23T23:59:00")}}}});
  metadata["users"].push_back({{"name", "Synthetic Partner"}});
  EXPECT_EQ(late_ruling(metadata).deduction_percent, 10);
}

TEST(LateWork, ThePlatformsDateWinsAndTheFilesStandsInForIt) {
  const Assignment assignment{.late = LatePolicy{10}, .due = parse_timestamp(may("10T23:59:00"))};
  json metadata = synthetic_metadata("21T12:00:00");
  EXPECT_EQ(ruling_on_text(assignment, metadata.dump()).deduction_percent, 10);
  metadata.merge_patch(json::parse(R"({"assignment": null, "users": [{}]})"));
  EXPECT_EQ(ruling_on_text(assignment, metadata.dump()).deduction_percent, 100);
}

TEST(LateWork, NothingIsDeductedInDoubtAndStaffAreTold) {
  const json late = synthetic_metadata("24T12:00:00");
  std::vector<std::string> doubtful = {"", "{", "[]", "null", "{\"created_at\": 1e999}"};
  for (const char* patch : {R"({"users": []})", R"({"users": 7})", R"({"created_at": "yesterday"})",
                            R"({"users": [{"assignment": {"due_date": "soon"}}]})",
                            R"({"assignment": null, "users": [{}]})"}) {
    json metadata = late;
    metadata.merge_patch(json::parse(patch));
    doubtful.push_back(metadata.dump());
  }
  for (const std::string& text : doubtful) {
    const Ruling ruling = ruling_on_text({.late = LatePolicy{10}}, text);
    EXPECT_EQ(ruling.deduction_percent, 0) << text;
    EXPECT_EQ(ruling.staff_notes.size(), 1U) << text;
  }
}

TEST(Policies, BothAreOffByDefault) {
  json metadata = synthetic_metadata("30T12:00:00");
  metadata["previous_submissions"] = std::vector<json>(50, earlier_at("30T11:00:00", 1));
  const Ruling ruling = ruling_on_text({}, metadata.dump());
  EXPECT_TRUE(ruling.deduction_percent == 0 && !ruling.repeat && ruling.notes.empty());
}

TEST(RateLimiting, RepeatsTheLatestWhateverTheOrderAndSaysWhenToReturn) {
  const Ruling ruling = rate_ruling({earlier_at("20T09:00:00", 5), earlier_at("20T11:00:00", "7.5"),
                                     earlier_at("20T08:00:10", 9)});
  EXPECT_EQ(repeated_score(ruling), 7.5);
  EXPECT_TRUE(says(ruling.notes.at(0), "from 2025-05-21 09:00 (UTC-07:00)"));
}

TEST(RateLimiting, CountsOnlyGradedSubmissionsOfThePeriodBeforeThisOne) {
  const json counted = earlier_at("20T09:00:00", 5);
  EXPECT_EQ(repeated_score(rate_ruling({counted, earlier_at("19T12:00:01", 1)})), 5);
  for (const json& other :
       {earlier_at("19T12:00:00", 1), earlier_at("20T12:00:00", 1), earlier_at("20T13:00:00", 1),
        json("nonsense"), earlier_at("20T10:00:00", 0, {{"autograder_error", true}}),
        earlier_at("20T10:00:00", 0, recorded("fault")),
        earlier_at("20T10:00:00", 0, recorded("refused")),
        earlier_at("20T10:00:00", 5, recorded("repeated"))}) {
    const Ruling ruling = rate_ruling({counted, other});
    EXPECT_FALSE(ruling.repeat) << other;
    EXPECT_TRUE(says(ruling.notes.at(0), "This is number 2.")) << other;
  }
}

TEST(RateLimiting, LearnsFromLaterResultsThatOneWithoutResultsDidNotCount) {
  const json list = recorded("graded", {seconds_of(may("20T09:00:00"))});
  EXPECT_FALSE(
      rate_ruling({earlier_at("20T09:00:00", 0), earlier_at("20T10:00:00", 5, list)}).repeat);
}

TEST(RateLimiting, GradesWhenThereIsNoScoreToRepeat) {
  const Ruling ruling =
      rate_ruling({earlier_at("20T09:00:00", 5), earlier_at("20T10:00:00", nullptr)});
  EXPECT_FALSE(ruling.repeat);
  EXPECT_EQ(ruling.staff_notes.size(), 1U);
}

TEST(ContainerLimits, TheDefaultsFitTheDefaultTierAndAreLoweredBelowIt) {
  Limits limits;
  EXPECT_EQ(fit_limits(limits, {0.5, 768U << 20}, 600), std::vector<std::string>{});
  EXPECT_EQ(fit_limits(limits, {0.5, 512U << 20}, 120).size(), 2U);
  EXPECT_EQ(std::tuple(limits.total_seconds, limits.compile_memory_mb, limits.memory_mb),
            std::tuple(90.0, 384U, 256U));
}

}  // namespace
}  // namespace grader
