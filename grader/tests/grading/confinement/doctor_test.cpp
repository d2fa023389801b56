#include <map>

#include "support/installation.hpp"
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
  const std::map<Host, std::string> defences{{Host::root_without_landlock, " a chroot jail ("},
                                             {Host::user_with_landlock, "  Landlock "},
                                             {Host::user_with_namespaces, " bubblewrap ("},
                                             {Host::user_without_either, " a file broker ("}};
  if (GetParam() != Host::as_it_is) {
    EXPECT_TRUE(says(result, defences.at(GetParam()))) << result.out;
  }
}

TEST(Doctor, FindsThatNothingCanConfineTheCompiler) {
  const TempDir folder;
  const ProgramResult result = run_hashlab_on(Host::user_with_nothing, folder.path(), {"doctor"});
  EXPECT_EQ(result.status, 1);
  EXPECT_TRUE(says(result, "FAIL  compiler sandbox")) << result.out;
  EXPECT_TRUE(says(result, "ok    program sandbox")) << result.out;
}

TEST(Doctor, SeesThatThePrecompiledHeaderIsInUse) {
  const TempDir folder;
  EXPECT_TRUE(
      says(run_hashlab_on(Host::as_it_is, folder.path(), {"doctor"}), "ok    precompiled header"));
}

TEST(LimitOnAddresses, IsNamedIfHardAndLiftedIfSoft) {
  const auto under = [](const std::string& limit) {
    return run_program({"bash", "-c", "ulimit " + limit + " && exec \"$@\"", "-", hashlab_binary(),
                        "grade", data_dir() / "reference", "--only", "direct_address", "--no-cache",
                        "--fail-under", "1"});
  };
  for (const std::string limit : {"-v 4000000", "-d 4000000"}) {
    const ProgramResult refused = under(limit);
    EXPECT_EQ(refused.status, 3);
    EXPECT_TRUE(says(refused, "under 'ulimit " + limit + "'")) << refused.err;
  }
  EXPECT_EQ(under("-S -v 4000000").status, 0);
}

TEST(UnconfinableHost, GradesOnlyWhenToldTo) {
  Trial trial("prints_success", Host::user_with_nothing);
  const ProgramResult refused = trial.run({"grade", "submission"});
  EXPECT_EQ(refused.status, 3);
  EXPECT_TRUE(says(refused, "--no-sandbox")) << refused.err;
  EXPECT_EQ(trial.run({"grade", "submission", "--no-sandbox", "--fail-under", "2"}).status, 0)
      << trial.said();
}

}  // namespace
}  // namespace grader
