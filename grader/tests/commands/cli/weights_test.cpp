// `weights` and `manual`, through the commands.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

class Reweighing : public testing::Test {
 protected:
  ProgramResult run_with(const std::string& lines, std::vector<std::string> words) const {
    write_file(folder / "a.yaml",
               "format: 1\n" + lines + "\nparts: {chaining: {exercises: {direct_address: 10}}}\n");
    words.insert(words.end(), {"--config", "a.yaml"});
    return run_hashlab(words, folder.path());
  }

  // The first `kept` checks stay, and the others are dropped.
  std::string dropping_after(std::size_t kept) const {
    const auto blank = nlohmann::json::parse(run_with("", {"list", "--json", "-"}).out);
    const nlohmann::json& checks = blank["parts"][0]["checks"];
    std::string lines = "weights:";
    for (std::size_t i = 0; i < checks.size(); ++i) {
      lines += "\n  " + checks[i]["id"].get<std::string>() + ": " +
               std::to_string(i < kept ? 1 + 2 * i : 0);
    }
    return lines;
  }

  TempDir folder;
};

TEST_F(Reweighing, TheOtherChecksShareTheExercisesPoints) {
  const std::string lines = dropping_after(2) + "\nmanual: {written: 5}";
  const std::string listed = run_with(lines, {"list"}).out;
  for (const char* words : {"   2.50  ", "   7.50  ", "dropped  ", "5.00  manual  written",
                            "2 checks, 10 points, and 5 marked by staff: 15 points in all"}) {
    EXPECT_TRUE(says(listed, words));
  }
  write_file(folder / "submission/direct_address.cpp",
             read_file(data_dir() / "reference/chaining/direct_address.cpp"));
  ASSERT_EQ(run_with(lines, {"gradescope", "--root", "."}).status, 0);
  const auto results = nlohmann::json::parse(read_file(folder / "results/results.json"));
  EXPECT_EQ(results["score"], 10);
  EXPECT_EQ(results["tests"].size(), 2U);
}

TEST_F(Reweighing, AnUnknownCheckOrAnExerciseWithNoneLeftIsRefused) {
  const ProgramResult unknown = run_with("weights: {chaining.direct_address.x: 0}", {"grade", "."});
  EXPECT_EQ(unknown.status, 2);
  EXPECT_TRUE(says(unknown.err, "a.yaml:2: 'weights' names 'chaining.direct_address.x'"));
  EXPECT_TRUE(
      says(run_with(dropping_after(0), {"list"}).err, "drops every check of direct_address"));
}

}  // namespace
}  // namespace grader
