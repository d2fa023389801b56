// The audit itself: every mutant and every variant, one exercise to a test.
#include <gtest/gtest.h>

#include "audit/sections.hpp"
#include "tests/commands/audit/replay.hpp"

namespace grader {
namespace {

// Every exercise that there is, whichever assignment sets it.
Assignment assignment_with(const std::string& exercise) {
  for (const fs::path& file :
       {default_assignment_file(), data_dir() / "grader/assignments/extended.yaml"}) {
    Assignment assignment = load_assignment(file);
    for (const ExerciseId& id : assignment.exercise_ids()) {
      if (id.name == exercise) return assignment;
    }
  }
  throw std::runtime_error("no assignment sets " + exercise);
}

std::vector<std::string> exercise_names() {
  std::vector<std::string> names;
  for (const ExerciseId& exercise : known_exercises()) names.push_back(exercise.name);
  return names;
}

class Exercise : public testing::TestWithParam<std::string> {};

TEST_P(Exercise, WrongCodeLosesMarksAndRightCodeNone) {
  const Assignment assignment = assignment_with(GetParam());
  const std::vector<Sample> samples = choose_samples(assignment, {GetParam()});
  ASSERT_TRUE(samples.back().mutant) << "the exercise has no mutants";

  const std::vector<Trial> trials =
      grade_samples(assignment, samples, {.seed = default_seed(assignment)});
  const std::vector<Section> sections = judge(assignment, trials);
  EXPECT_TRUE(findings_of(sections).empty()) << audit_text(sections);
  for (const std::string& complaint : replay_reproductions(trials)) ADD_FAILURE() << complaint;
}

INSTANTIATE_TEST_SUITE_P(Verdicts, Exercise, testing::ValuesIn(exercise_names()),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace grader
