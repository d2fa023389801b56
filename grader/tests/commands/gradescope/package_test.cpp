#include "gradescope/package.hpp"

#include <gtest/gtest.h>

#include <map>

#include "tests/commands/gradescope/synthetic.hpp"
#include "tests/harness/command.hpp"

namespace grader {
namespace {

std::map<std::string, FileEntry> packaged(const std::string& more_settings = "") {
  std::map<std::string, FileEntry> by_path;
  const std::string text = read_file(default_assignment_file()) + more_settings;
  for (const FileEntry& file : autograder_files(parse_assignment(text, "a.yaml"))) {
    by_path[file.path] = file;
  }
  return by_path;
}

std::string packaged_seed(const std::string& more_settings = "") {
  const std::string text = packaged(more_settings).at("assignment.yaml").bytes;
  return parse_assignment(text, "a.yaml").seed.value_or("");
}

TEST(Package, HasAFreshSeedUnlessTheAssignmentSetsOne) {
  const std::string first = packaged_seed();
  EXPECT_EQ(first.size(), 32U);
  EXPECT_NE(packaged_seed(), first);
  EXPECT_EQ(packaged_seed("seed: 42\n"), "42");
}

TEST(Package, HasItsScriptsAtTheRootAndSourcesThatConfigure) {
  const auto files = packaged();
  EXPECT_TRUE(files.at("setup.sh").executable && files.at("run_autograder").executable);
  EXPECT_TRUE(says(files.at("Dockerfile").bytes, "ARG BASE_IMAGE="));
  EXPECT_TRUE(files.contains("hashlab/handout/replay/viewer.js"));
  const TempDir folder;
  for (const auto& [path, file] : files) {
    EXPECT_FALSE(says(path, "/.") || says(path, "grader/tests/")) << path;
    write_file(folder / path, file.bytes);
  }
  const ProgramResult cmake =
      run_program({"cmake", "-S", "hashlab", "-B", "build", "-G", "Ninja"}, folder.path());
  EXPECT_EQ(cmake.status, 0) << cmake.err;
}

TEST(Package, RunAutograderLeavesValidResultsEvenWithoutHashlab) {
  const TempDir root;
  write_file(root / "run_autograder", packaged().at("run_autograder").bytes);
  write_file(root / "results/results.json", R"({"score": 100})");
  run_program({"env", "AUTOGRADER_ROOT=" + root.path().string(), "bash", root / "run_autograder"});
  const auto results = nlohmann::json::parse(read_file(root / "results/results.json"));
  EXPECT_EQ(results["score"], 0);
  EXPECT_TRUE(says(results["output"].dump(), "not your fault"));
}

}  // namespace
}  // namespace grader
