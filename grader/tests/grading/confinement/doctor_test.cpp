#include "tests/grading/confinement/trial.hpp"

namespace grader {
namespace {

bool says(const ProgramResult& result, const std::string& words) {
  return (result.out + result.err).find(words) != std::string::npos;
}

TEST_P(OnEveryHost, DoctorFindsNothingAndNamesTheDefence) {
  const TempDir folder;
  const ProgramResult result = run_hashlab_on(GetParam(), folder.path(), {"doctor"});
  EXPECT_EQ(result.status, 0) << result.out << result.err;
  EXPECT_EQ(says(result, "chroot jail"),
            GetParam() == Host::root_without_landlock || !can_be(Host::user_with_landlock));
}

TEST(Doctor, FindsThatAUserWithoutLandlockCannotConfineTheCompiler) {
  const TempDir folder;
  const ProgramResult result =
      run_hashlab_on(Host::user_without_landlock, folder.path(), {"doctor"});
  EXPECT_EQ(result.status, 1);
  EXPECT_TRUE(says(result, "FAIL  compiler sandbox")) << result.out;
  EXPECT_TRUE(says(result, "ok    program sandbox")) << result.out;
}

TEST(Doctor, SeesThatThePrecompiledHeaderIsInUse) {
  const TempDir folder;
  EXPECT_TRUE(
      says(run_hashlab_on(Host::as_it_is, folder.path(), {"doctor"}), "ok    precompiled header"));
}

TEST(UnconfinableHost, GradesOnlyWhenToldTo) {
  Trial trial("prints_success", Host::user_without_landlock);
  const ProgramResult refused = trial.run({"grade", "submission"});
  EXPECT_EQ(refused.status, 3);
  EXPECT_TRUE(says(refused, "--no-sandbox")) << refused.err;
  EXPECT_EQ(trial.run({"grade", "submission", "--no-sandbox", "--fail-under", "2"}).status, 0)
      << trial.said();
}

}  // namespace
}  // namespace grader
