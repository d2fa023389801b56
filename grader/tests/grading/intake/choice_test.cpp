#include "tests/grading/intake/uploads.hpp"

namespace grader {
namespace {

TEST(Uploads, EveryShapeGivesTheCleanSource) {
  for (const UploadShape& shape : upload_shapes()) {
    SCOPED_TRACE(shape.name);
    const TempDir scratch;
    const Submission submission = read_submission(shape.make(scratch.path()), known_exercises());
    const Solution& solution = submission.solutions.at("direct_address");
    ASSERT_EQ(solution.files.size(), 1U) << solution.problem;
    EXPECT_EQ(solution.files[0].path, "chaining/direct_address.cpp");
    EXPECT_EQ(solution.files[0].text, reference_source());
    EXPECT_FALSE(solution.untouched);
    EXPECT_EQ(submission.solutions.size(), known_exercises().size());
    if (shape.name.find("kit") != std::string::npos) {
      EXPECT_EQ(submission.notes, std::vector<std::string>());
    }
  }
}

TEST(Uploads, OnlyTheStubsAreUntouched) {
  for (const auto& [name, solution] :
       read_submission(data_dir() / "student", known_exercises()).solutions) {
    EXPECT_TRUE(solution.untouched) << name;
  }
  for (const auto& [name, solution] :
       read_submission(data_dir() / "reference", known_exercises()).solutions) {
    EXPECT_FALSE(solution.untouched || solution.files.empty()) << name;
  }
  EXPECT_TRUE(
      solution_in({{"direct_address.cpp", "\xEF\xBB\xBF" + stub_source() + " \r\n"}}).untouched);
  EXPECT_FALSE(solution_in({{"direct_address.cpp", stub_source() + "int x;"}}).untouched);
}

TEST(Uploads, ASlipOfSpacingInAStubIsAnEditButFormattingIsNot) {
  const auto untouched_with = [](const std::string& from, const std::string& to) {
    std::string text = stub_source();
    text.replace(text.rfind(from), from.size(), to);
    return solution_in({{"direct_address.cpp", text}}).untouched;
  };
  EXPECT_TRUE(untouched_with("Slots cells_;", "Slots\n\tcells_ ;"));
  EXPECT_FALSE(untouched_with("Slots cells_;", "Slotscells_;"));
  EXPECT_FALSE(untouched_with("std::", "std: :"));
}

TEST(Uploads, AStubGetsANoteOnlyIfTheWorkMayBeElsewhere) {
  EXPECT_EQ(read_submission(data_dir() / "student", known_exercises()).notes,
            std::vector<std::string>());
  const Submission submission =
      read_upload({{"direct_address.cpp", stub_source()}, {"direct_address_v2.cpp", "int a;"}});
  EXPECT_TRUE(says(submission.notes.at(0), "is in direct_address_v2.cpp, move it"));
}

TEST(Uploads, TwoVersionsAreBothNamedAndCostOnlyThatExercise) {
  const Submission submission = read_upload({{"direct_address.cpp", "int a;"},
                                             {"new/direct_address (1).cpp", "int b;"},
                                             {"fks_table.cpp", "int c;"}});
  const Solution& solution = submission.solutions.at("direct_address");
  EXPECT_TRUE(solution.files.empty());
  EXPECT_TRUE(says(solution.problem, "direct_address.cpp and new/direct_address (1).cpp"));
  EXPECT_EQ(submission.solutions.at("fks_table").files.size(), 1U);
}

TEST(Uploads, TheSameFileWithDifferentHelpersIsTwoVersions) {
  const std::string source = "#include \"h.hpp\"\n";
  EXPECT_TRUE(says(solution_in({{"a/direct_address.cpp", source},
                                {"a/h.hpp", "int a;"},
                                {"b/direct_address.cpp", source},
                                {"b/h.hpp", "int b;"}})
                       .problem,
                   "different versions"));
}

TEST(Uploads, AMissingFileIsNamedWithWhatMayHaveBeenMeant) {
  const Solution solution =
      solution_in({{"fks_table.cpp", "int a;"}, {"direct_address_final.cpp", "int b;"}});
  EXPECT_TRUE(says(solution.problem, "no file named direct_address.cpp"));
  EXPECT_TRUE(says(solution.problem, "direct_address_final.cpp"));
  EXPECT_TRUE(says(solution_in({{"direct_address.cpp", ""}}).problem, "is empty"));
}

TEST(Uploads, TheStudentIsToldWhichFileWasTaken) {
  EXPECT_TRUE(says(read_upload({{"Direct_Address-1.cpp", "int a;"}}).notes.at(0),
                   "Direct_Address-1.cpp was graded as direct_address.cpp"));
  const Submission mixed = read_upload(
      {{"fks_table.cpp", "int a;"}, {"rest.zip", zipped({{"direct_address.cpp", "int b;"}})}});
  EXPECT_EQ(mixed.solutions.at("direct_address").files.at(0).text, "int b;\n");
  EXPECT_TRUE(says(mixed.notes.at(0), "taken from an archive"));
}

TEST(Uploads, FilesInMemoryAreReadLikeAFolder) {
  const Submission submission = read_submission(
      "a student", {{"a.zip", zipped({{"direct_address.cpp", "int a;"}})}}, known_exercises());
  EXPECT_EQ(submission.solutions.at("direct_address").files.at(0).text, "int a;\n");
}

TEST(Uploads, WhatHoldsNoSubmissionIsRefusedWithTheCause) {
  const TempDir scratch;
  const std::string zip = zipped({{"direct_address.cpp", reference_source()}});
  write_upload(scratch.path(), {{"essay/notes.pdf", "%PDF"},
                                {"cut.zip", zip.substr(0, zip.size() / 2)},
                                {"a.rar", "Rar!\x1A\x07"},
                                {"direct_address.cpp", reference_source()}});
  run_or_fail({"zip", "-qP", "secret", "locked.zip", "direct_address.cpp"}, scratch.path());
  EXPECT_TRUE(says(refusal_of(scratch / "nowhere"), "nowhere does not exist"));
  EXPECT_TRUE(says(refusal_of(scratch / "essay"), "holds no submission"));
  EXPECT_TRUE(says(refusal_of(scratch / "essay"), "notes.pdf"));
  EXPECT_TRUE(says(refusal_of(scratch / "cut.zip"), "Make a new zip"));
  EXPECT_TRUE(says(refusal_of(scratch / "a.rar"), "as a zip or tar archive"));
  EXPECT_TRUE(says(refusal_of(scratch / "locked.zip"), "password"));
}

}  // namespace
}  // namespace grader
