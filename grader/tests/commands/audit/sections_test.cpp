// An audit that cannot find fault is worth nothing, so each promise is broken here on purpose.
#include "audit/sections.hpp"

#include <gtest/gtest.h>

#include <deque>

namespace grader {
namespace {

// Results for an exercise of twenty checks of one point, which is all of its part.
class Judging : public testing::Test {
 protected:
  Trial& add(std::optional<Mutant> mutant, int passed) {
    const Sample& sample = samples_.emplace_back(Sample{id_, "sample", {}, std::move(mutant)});
    Trial& trial = trials.emplace_back(Trial{&sample, "7"});
    for (int i = 0; i < 20; ++i) {
      trial.checks.push_back({.id = (i < 4 ? "p.e.first_" : "p.e.rest_") + std::to_string(i),
                              .status = i < passed ? Status::passed : Status::failed,
                              .score = i < passed ? 1.0 : 0.0,
                              .max_score = 1});
    }
    return trial;
  }

  Mutant mutant(Mutant::Kind kind = Mutant::Kind::fault) const {
    return {.exercise = id_, .kind = kind};
  }

  // Runs of one statistic at a level of 1%, of which the first `failures` are outside its band.
  Section repeat(int runs, int failures, bool loose) {
    trials.clear();
    for (int i = 0; i < runs; ++i) {
      add({}, i < failures ? 19 : 20).checks.back().statistics = {
          {.name = "rate", .observed = i < failures ? 2.0 : 1.0, .high = 1, .false_failure = 0.01}};
    }
    return measured_chances(trials, loose);
  }

  std::string findings() const {
    std::string text;
    const Assignment assignment{.parts = {{"p", "", {{id_, 20}}}}};
    for (const std::string& finding : findings_of(judge(assignment, trials)))
      text += finding + "\n";
    return text;
  }

  std::vector<Trial> trials;

 private:
  ExerciseId id_{"p", "e"};
  std::deque<Sample> samples_;
};

TEST_F(Judging, AMutantThatDoesNotBuildIsNotCaught) {
  add(mutant(), 19).checks.back().status = Status::build_error;
  EXPECT_TRUE(findings().starts_with("e/sample was not judged by p.e.rest_19")) << findings();
}

TEST_F(Judging, ChecksThatCaughtNothingAreListed) {
  add(mutant(), 1);
  add({}, 0);
  EXPECT_EQ(idle_checks(trials).text, "  p.e.first_0\n  1 of 20.\n");
}

TEST_F(Judging, AnImpostorMayEarnAQuarterAndConstantAnswersATenth) {
  add(mutant(Mutant::Kind::impostor), 5);
  add(mutant(Mutant::Kind::constant), 2);
  EXPECT_EQ(findings(), "");
  add(mutant(Mutant::Kind::impostor), 6);
  add(mutant(Mutant::Kind::constant), 3);
  EXPECT_EQ(findings(),
            "e/sample earns 30.0% of what it imitates; at most 25% is allowed\n"
            "e/sample earns 15.0% of what it imitates; at most 10% is allowed\n");
}

TEST_F(Judging, AnImpostorIsMeasuredAgainstWhatItImitates) {
  Mutant partial = mutant(Mutant::Kind::impostor);
  partial.imitates = {"p.e.first_"};
  add(partial, 2);
  partial.imitates = {"p.e.frist_"};
  add(partial, 2);
  EXPECT_EQ(findings(),
            "e/sample earns 50.0% of what it imitates; at most 25% is allowed\n"
            "e/sample imitates 'p.e.frist_', which names no check\n");
}

TEST_F(Judging, RightAnswersKeepSeventyPerCentAndWrongOnesAtMostNinety) {
  Mutant wrong = mutant();
  wrong.wrong_answers = true;
  add(mutant(), 14);
  add(wrong, 18);
  EXPECT_EQ(findings(), "");
  add(mutant(), 13);
  add(wrong, 19);
  EXPECT_EQ(findings(),
            "e/sample keeps 65.0% of its exercise; with right answers, at least 70%\n"
            "e/sample keeps 95.0% of its exercise; with wrong answers, at most 90%\n");
}

TEST_F(Judging, TheMedianFaultKeepsHalf) {
  Mutant grave = mutant();
  grave.other_method = true;
  for (const int passed : {0, 10, 18}) add(grave, passed);
  EXPECT_EQ(findings(), "");
  add(grave, 9);
  EXPECT_EQ(
      findings(),
      "the median single fault keeps 45.0% of its part, which is under half. Give less weight "
      "to the checks that catch most faults, or let each call only the methods that it is about\n");
}

TEST_F(Judging, NineInTenReproductionsAreShort) {
  const auto add_with_calls = [&](int calls, bool reproducible = true) {
    Mutant wrong = mutant();
    wrong.reproducible = reproducible;
    wrong.wrong_answers = true;
    std::string& text = add(wrong, 18).checks.back().reproduce;
    for (int i = 0; i < calls; ++i) text += "  table.insert(1, 2);\n";
  };
  for (int i = 0; i < 9; ++i) add_with_calls(12);
  add_with_calls(0);
  add_with_calls(0, false);
  EXPECT_EQ(findings(), "");
  add_with_calls(13);
  EXPECT_TRUE(findings().starts_with("only 9 of 11 mutants")) << findings();
}

TEST(Reproduction, TheCallsInALoopCountOnce) {
  EXPECT_EQ(calls_in("TEST(a, b) {\n  for (Key k = 0; k < 99; ++k) table.erase(k);\n}"), 1U);
}

TEST_F(Judging, DerivedChancesAreAddedUpAndPowerIsRequired) {
  Trial& trial = add({}, 20);
  trial.checks[0].statistics = {{.name = "a", .is_rate = true, .false_failure = 6e-10, .power = 1}};
  EXPECT_EQ(findings(), "");
  trial.checks[1].statistics = {
      {.name = "b", .is_rate = true, .false_failure = 6e-10, .power = 0.99}};
  EXPECT_EQ(findings(),
            "p.e.first_1: 'b' has a power of 0.9900, under 0.999\n"
            "a correct submission loses a mark with a chance of at most 1.2e-09, which is above "
            "1e-9\n");
}

TEST_F(Judging, AtALooseLevelFailuresMustStayWithinTheDerivation) {
  EXPECT_TRUE(repeat(1000, 15, true).findings.empty());
  EXPECT_FALSE(repeat(1000, 40, true).findings.empty());
}

TEST_F(Judging, AtTheRealLevelOneFailureIsAFinding) {
  EXPECT_EQ(repeat(100, 1, false).findings,
            std::vector<std::string>{"e/sample is correct, but fails p.e.rest_19 with --seed 7"});
}

}  // namespace
}  // namespace grader
