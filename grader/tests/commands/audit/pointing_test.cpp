#include <gtest/gtest.h>

#include "audit/aim.hpp"
#include "audit/sections.hpp"

namespace grader {
namespace {

std::string two_functions(const std::string& third_line) {
  return "int f(int x) {\n  x += 1;\n" + third_line +
         "\n  x += 3;\n  return x;\n}\nint g() {\n  return 0;\n}\n";
}

std::string aim_text(const std::string& third_line, const std::vector<int>& lines) {
  std::vector<Place> places;
  places.reserve(lines.size());
  for (const int line : lines) places.push_back({"p/e.cpp", line});
  const Aim aim = aim_of(places, "p/e.cpp", two_functions("  x += 2;"), two_functions(third_line));
  if (aim.names_line) return "line";
  return aim.names_function ? "function" : "miss";
}

TEST(Pointing, AChangedLineMustItselfBeAmongTheFirstThree) {
  EXPECT_EQ(aim_text("x -= 2;", {8, 7, 3}), "line");
  EXPECT_EQ(aim_text("x -= 2;", {2, 4}), "function");
  EXPECT_EQ(aim_text("x -= 2;", {8, 7, 8, 3}), "miss");
  EXPECT_EQ(aim_text("x -= 2;", {}), "miss");
}

TEST(Pointing, ADroppedLineIsFoundByItsNeighbours) {
  EXPECT_EQ(aim_text("", {2}), "line");
  EXPECT_EQ(aim_text("", {4}), "line");
  EXPECT_EQ(aim_text("", {5}), "function");
}

TEST(Pointing, AWholeAuditMustMeetBothTargets) {
  const ExerciseId id{"p", "e"};
  const Sample sample{id,
                      "sample",
                      {},
                      Mutant{.exercise = id,
                             .wrong_answers = true,
                             .source = two_functions("x -= 2;"),
                             .original = two_functions("x += 2;")}};
  const auto findings = [&](int on_the_line, int in_the_function, bool is_whole) {
    std::vector<Trial> trials;
    for (int i = 0; i < 100; ++i) {
      const int near = i < in_the_function ? 2 : 8;
      const CheckResult second{.places = {{id.file(), 3}}, .rank = 2};
      const CheckResult first{.places = {{id.file(), i < on_the_line ? 3 : near}}, .rank = 1};
      trials.push_back({&sample, "1", {second, first}});
    }
    return pointing(trials, is_whole).findings.size();
  };
  EXPECT_EQ(findings(75, 90, true), 0U);
  EXPECT_EQ(findings(74, 90, true), 1U);
  EXPECT_EQ(findings(75, 89, true), 1U);
  EXPECT_EQ(findings(0, 0, false), 0U);
}

}  // namespace
}  // namespace grader
