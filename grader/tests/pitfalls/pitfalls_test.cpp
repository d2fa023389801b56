// Each pitfall in the handout names a test, which passes on right code and fails on that mistake.
#include <gtest/gtest.h>
#include <yaml-cpp/yaml.h>

#include <map>
#include <set>

#include "audit/edit.hpp"
#include "audit/samples.hpp"
#include "engine/exercise.hpp"
#include "support/text.hpp"

namespace grader {

// For GoogleTest, which would otherwise print the bytes.
void PrintTo(const ExerciseId& id, std::ostream* out) { *out << id.name; }  // NOLINT(*-naming)

namespace {

using Names = std::vector<std::string>;

Names tests_in(const std::string& suite_name) {
  Names names;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    for (int j = 0; suite.name() == suite_name && j < suite.total_test_count(); ++j) {
      names.emplace_back(suite.GetTestInfo(j)->name());
    }
  }
  return names;
}

// One for each pitfall of the chapter. It is empty for a pitfall that names none.
Names tests_named_in_chapter(const ExerciseId& id) {
  const std::string text = read_file(data_dir() / "handout/text" / id.part / (id.name + ".md"));
  const std::size_t start = text.find("\n## Pitfalls\n");
  Names names;
  for (const std::string& line :
       split_lines(text.substr(start, text.find("\n#", start + 1) - start))) {
    if (line.starts_with("- ")) names.emplace_back();
    if (line.starts_with("  [Test: `")) names.back() = split_at('`', line).at(1);
  }
  return names;
}

class Pitfalls : public testing::TestWithParam<ExerciseId> {
 protected:
  // The first of these tests to fail on the solution, and why.
  std::optional<Verdict> first_failure(const Solution& solution, const std::string& suite,
                                       const Names& tests) const {
    const Build build = build_exercise(id, solution, {});
    EXPECT_FALSE(build.library.empty()) << build.errors;
    ExerciseJob job{{id.part, suite}, solution, tests, "pitfalls", default_level, {}};
    job.built = &build;
    job.until_first_failure = true;
    std::optional<Verdict> failed;
    std::size_t passed = 0;
    run_tasks({
        .count = build.library.empty() ? 0U : 1U,
        .run =
            [&](std::size_t, const Tasks::Send& send) {
              run_exercise(job, [&](const Verdict& verdict) { send(encode(verdict)); });
            },
        .receive =
            [&](std::size_t, const std::string& bytes) {
              const Verdict verdict = decode_verdict(bytes);
              if (verdict.outcome.failure) failed = verdict;
              if (verdict.ended && !verdict.outcome.failure) ++passed;
            },
        .finish = [](std::size_t, const std::string& failure) { EXPECT_EQ(failure, ""); },
    });
    EXPECT_TRUE(failed || passed == tests.size()) << "not every test ran";
    return failed;
  }

  // A slip is the name of a mutant, or an edit.
  Solution with_slip(const std::string& slip) const {
    for (const Mutant& mutant : load_mutants(id)) {
      if (mutant.name == slip) return {.files = {{id.file(), mutant.source}}};
    }
    const std::string reference = read_file(data_dir() / "reference" / id.file());
    return {.files = {{id.file(), apply_edit(reference, slip)}}};
  }

  Names slips_for(const std::string& test) const {
    const fs::path file = data_dir() / "grader/tests/pitfalls/slips" / (id.part + ".yaml");
    return YAML::LoadFile(file)[id.name][test].as<Names>(Names());
  }

  void expect_caught(bool edits) const {
    for (const std::string& test : std::set(named.begin(), named.end())) {
      const std::string suite = std::ranges::count(unmarked, test) > 0 ? unmarked_suite : id.name;
      for (const std::string& slip : slips_for(test)) {
        if ((slip.find(' ') != std::string::npos) != edits) continue;
        const auto failed = first_failure(with_slip(slip), suite, {test});
        EXPECT_TRUE(failed && failed->outcome.failure->status != Status::grader_error)
            << test << " does not catch:\n"
            << slip;
      }
    }
  }

  const ExerciseId id = GetParam();
  const Names named = tests_named_in_chapter(id);
  const std::string unmarked_suite = id.name + "_pitfalls";
  const Names unmarked = tests_in(unmarked_suite);
};

TEST_P(Pitfalls, right_code_passes_their_tests) {
  for (const Sample& sample : correct_samples_of(id, default_samples_dir())) {
    const auto failed = first_failure(sample.solution, unmarked_suite, unmarked);
    EXPECT_FALSE(failed) << sample.id() << " fails " << failed->check << ": "
                         << failed->outcome.failure->message;
  }
}

TEST_P(Pitfalls, each_names_a_test_that_catches_its_mutants) {
  for (const std::string& test : unmarked) {
    EXPECT_GT(std::ranges::count(named, test), 0) << "no pitfall names " << test;
  }
  const Names marked = tests_in(id.name);
  for (const std::string& test : named) {
    ASSERT_EQ(std::ranges::count(marked, test) + std::ranges::count(unmarked, test), 1)
        << "a pitfall names no test, or the unknown test '" << test << "'";
    EXPECT_GE(std::ssize(slips_for(test)), std::ranges::count(named, test)) << test;
  }
  expect_caught(false);
}

// The audit has not built these, so ctest leaves them out: see docs/handout.md.
class SlowPitfalls : public Pitfalls {};

TEST_P(SlowPitfalls, their_tests_catch_the_edits) { expect_caught(true); }

std::string exercise_of(const testing::TestParamInfo<ExerciseId>& test) { return test.param.name; }

INSTANTIATE_TEST_SUITE_P(Handout, Pitfalls, testing::ValuesIn(known_exercises()), exercise_of);
INSTANTIATE_TEST_SUITE_P(Slow, SlowPitfalls, testing::ValuesIn(known_exercises()), exercise_of);

}  // namespace
}  // namespace grader
