#include <cmath>
#include <nlohmann/json.hpp>

#include "support/errors.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

using nlohmann::json;

TEST(ReportJson, AStoredReportOpensAndLosesNothing) {
  const json written = json::parse(to_json(stored_report()));
  for (const json& change : json::diff(json::parse(stored_report_text()), written)) {
    EXPECT_EQ(change["op"], "add") << change;
  }
}

TEST(ReportJson, OnlyTheFixedFieldsAreNeeded) {
  const Report report = report_from_json(
      "\xEF\xBB\xBF"
      R"({"format": 1, "newer": [], "parts": [{"id": "fks", "checks": [
      {"id": "fks.fks_table.space", "title": "t", "status": "timeout", "score": 0, "max_score": 4}]}]})");
  EXPECT_EQ(report.parts.at(0).checks.at(0).exercise, "fks_table");
  EXPECT_EQ(report.parts.at(0).checks.at(0).status, Status::timeout);
  EXPECT_EQ(report.max_score(), 4);
  EXPECT_EQ(report.seed, std::nullopt);
}

TEST(ReportJson, KeepsPlacesRanksReplaysAndWarnings) {
  const Place place{"fks/fks_table.cpp", 41, "fill", "wrote to a copy", "cells[i] = entry;"};
  Report report = ten_checks(Status::failed, [](CheckResult&, const std::string&) {});
  EXPECT_FALSE(says(to_json(report), "places"));
  CheckResult& check = report.parts[0].checks[1];
  check.places = {place};
  check.rank = 2;
  check.same_cause_as = "fks.fks_table.c0";
  check.replay = R"({"format": 1, "steps": []})";
  report.warnings = {{"fks_table", place}};

  const std::string text = to_json(report);
  EXPECT_EQ(json::parse(text)["parts"][0]["checks"][1]["places"][0]["line"], 41);
  const Report read = report_from_json(text);
  EXPECT_EQ(read.parts[0].checks[1].places, check.places);
  EXPECT_EQ(read.parts[0].checks[1].rank, 2);
  EXPECT_EQ(read.parts[0].checks[1].same_cause_as, check.same_cause_as);
  EXPECT_EQ(read.parts[0].checks[1].replay, check.replay);
  EXPECT_EQ(read.warnings.at(0).exercise, "fks_table");
  EXPECT_EQ(read.warnings.at(0).place, place);
}

TEST(ReportJson, WhatIsNotAReportIsRefused) {
  for (const char* text :
       {"", "[]", "{}", R"({"format": 2, "parts": []})", R"({"format": 1, "parts": 3})",
        R"({"format": 1, "parts": [{"id": 7}]})"}) {
    EXPECT_THROW(report_from_json(text), InputError) << text;
  }
}

TEST(ReportJson, SumsAreExactAndExtraCreditAddsToTheScoreOnly) {
  Report report = ten_checks(Status::passed, [](CheckResult& check, const std::string&) {
    check.score = check.max_score = 0.1;
  });
  EXPECT_EQ(report.score(), 1);
  report.parts[0].checks[0].extra_credit = true;
  EXPECT_TRUE(says(to_json(report), "\"score\": 1,\n  \"max_score\": 0.9,"));
}

TEST(ReportJson, StaysValidWithOddFiguresAndBytes) {
  const Report report = ten_checks(Status::failed, [](CheckResult& check, const std::string&) {
    check.message = "\xFF\x01";
    check.statistics = {{.observed = NAN, .low = 1, .high = HUGE_VAL}};
  });
  const std::string text = to_json(report);
  const json statistic = json::parse(text)["parts"][0]["checks"][0]["statistics"][0];
  EXPECT_TRUE(statistic["observed"].is_null());
  EXPECT_GT(statistic["high"].get<double>(), 1e308);
  EXPECT_EQ(to_json(report_from_json(text)), text);
}

}  // namespace
}  // namespace grader
