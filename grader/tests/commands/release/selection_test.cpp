#include "release/selection.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "release/kit.hpp"

namespace grader {
namespace {

using Paths = std::set<std::string>;

const ExerciseId oak{"trees", "oak"};
const ExerciseId oak_apple{"trees", "oak_apple"};
const ExerciseId rose{"flowers", "rose"};

Paths selected(const Sources& all, const std::vector<ExerciseId>& chosen) {
  Paths paths;
  for (const auto& [path, text] : select_sources(all, chosen, {oak, oak_apple, rose})) {
    paths.insert(path);
  }
  return paths;
}

TEST(Selection, a_file_goes_with_the_longest_name_that_it_starts_with) {
  const Sources all = {{"tests/trees/oak_test.cpp", ""},
                       {"tests/trees/oak_apple_test.cpp", ""},
                       {"src/testing/rose_rules.cpp", ""},
                       {"src/rosemary.cpp", ""}};
  EXPECT_EQ(selected(all, {oak}), (Paths{"tests/trees/oak_test.cpp", "src/rosemary.cpp"}));
  EXPECT_EQ(selected(all, {oak_apple}),
            (Paths{"tests/trees/oak_apple_test.cpp", "src/rosemary.cpp"}));
}

TEST(Selection, a_helper_goes_only_where_it_is_included) {
  const Sources all = {{"src/trees/oak_contract.cpp", "#include \"rings.hpp\"\n"},
                       {"src/trees/rings.hpp", ""},
                       {"src/trees/rings.cpp", "#include <hashlab/trees/bark.hpp>\n"},
                       {"include/hashlab/trees/bark.hpp", ""},
                       {"src/trees/bark.cpp", ""}};
  EXPECT_EQ(selected(all, {oak}).size(), all.size());
  EXPECT_EQ(selected(all, {oak_apple}), Paths{});
}

TEST(Selection, an_exercise_may_use_the_header_of_one_that_is_left_out) {
  const Sources all = {{"include/hashlab/trees/oak.hpp", ""},
                       {"tests/trees/oak_test.cpp", ""},
                       {"include/hashlab/trees/oak_apple.hpp", "#include <hashlab/trees/oak.hpp>"}};
  EXPECT_EQ(selected(all, {oak_apple}),
            (Paths{"include/hashlab/trees/oak.hpp", "include/hashlab/trees/oak_apple.hpp"}));
}

TEST(Selection, an_experiment_needs_every_exercise_that_it_calls) {
  const std::string both = "#include <hashlab/trees/oak.hpp>\n#include <hashlab/flowers/rose.hpp>";
  const Sources all = {{"include/hashlab/trees/oak.hpp", ""},
                       {"include/hashlab/flowers/rose.hpp", ""},
                       {"experiments/trees/oak_experiment.cpp", both},
                       {"experiments/trees/shade_experiment.cpp", both}};
  EXPECT_EQ(selected(all, {oak}), Paths{"include/hashlab/trees/oak.hpp"});
  EXPECT_EQ(selected(all, {oak, rose}).size(), all.size());
}

// It fails if a file that all kits have comes to include an optional exercise's header.
TEST(Selection, the_default_kit_has_no_file_of_another_exercise) {
  const Assignment assignment = load_assignment(default_assignment_file());
  const std::vector<ExerciseId> chosen = assignment.exercise_ids();
  Paths names;
  for (const FileEntry& file : kit_sources(assignment))
    names.insert(fs::path(file.path).filename());
  for (const ExerciseId& exercise : known_exercises()) {
    const bool assigned = std::ranges::find(chosen, exercise) != chosen.end();
    for (const char* ending : {".hpp", ".cpp", ".txt", "_test.cpp"}) {
      EXPECT_EQ(names.contains(exercise.name + ending), assigned) << exercise.name << ending;
    }
  }
}

}  // namespace
}  // namespace grader
