// The extension exercises cost the default assignment nothing. That its kit holds none of them is
// tested with the release.

#include <gtest/gtest.h>

#include "config/course.hpp"
#include "tests/grading/engine/upload.hpp"

namespace grader {
namespace {

TEST(Extensions, AreNeitherMarkedNorCompiledUnlessTheAssignmentSetsThem) {
  const Upload upload("student");
  const auto solve = [&](const std::string& file) {
    write_file(upload.file(file), read_file(data_dir() / "reference" / file));
  };
  solve("chaining/direct_address.cpp");
  const nlohmann::json core = upload.grade();
  EXPECT_EQ(core["max_score"], 100);
  const std::size_t built = upload.cache_entries();

  std::size_t extensions = 0;
  for (const ExerciseId& exercise : known_exercises()) {
    if (!checks_in(core, exercise.part + "." + exercise.name + ".").empty()) continue;
    solve(exercise.file());
    ++extensions;
  }
  EXPECT_EQ(known_exercises().size() - extensions, 11U);
  EXPECT_EQ(upload.grade()["parts"], core["parts"]);
  EXPECT_EQ(upload.cache_entries(), built);

  upload.set_assignment(read_file(data_dir() / "grader/assignments/extended.yaml"));
  const nlohmann::json extended = upload.grade({"--only", "cuckoo_graph"});
  EXPECT_EQ(statuses_in(extended), std::set<std::string>{"passed"});
  EXPECT_GT(upload.cache_entries(), built);
}

// The first seed asks for a table of just 1,000 cells. The second asks for over a hundred failed
// rehashes with a long limit and a large stash.
TEST(Extensions, RareScenariosCostRightCodeNothing) {
  const Upload upload("grader/variants/cautious");
  upload.set_assignment(read_file(data_dir() / "grader/assignments/extended.yaml"));
  for (const auto& [check, seed] : {std::pair{"d_ary_cuckoo.generated", "1-cautious-15"},
                                    {"stash_cuckoo.generated", "1-cautious-14"}}) {
    EXPECT_EQ(statuses_in(upload.grade({"--only", check, "--seed", seed})),
              std::set<std::string>{"passed"})
        << check;
  }
}

}  // namespace
}  // namespace grader
