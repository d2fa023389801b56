// What goes back to Canvas and Brightspace, and what each export says of lateness.
#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

class Returning : public SmallClass {
 protected:
  Returning() {
    set_assignment("due: 2026-10-31 23:59\ntimezone: Europe/Paris\nlate: {percent_per_day: 10}\n");
  }

  void add(const std::string& name, const std::string& bytes) const {
    write_file(folder / "class" / name, bytes);
  }

  const std::string right = source_in("reference");
};

TEST_F(Returning, ToCanvas) {
  add("a_101_9001_direct_address.cpp", right);
  add("team_7_LATE_102_9002_link to work.zip", make_zip({{"direct_address.cpp", right}}));
  add("c_103_link.html", "<html></html>");
  add("d_104_9003_work.rar", "Rar!");
  const std::string head = "Student,ID,SIS Login ID,Small (7)\n";
  write_file(folder / "sheet.csv",
             head + "Synthetic A,101,sa,\nB,102,sb,\nC,103,sc,9\nD,104,sd,\nE,105,se,\n");
  write_file(folder / "groups.csv", "canvas_user_id,group_name\n102,Team_7\n105,Team_7\n");
  write_file(folder / "changes.csv",
             "id,add,submitted,reason\nSA,,2026-11-01 12:00,\nse,-2,,Private\n");

  const ProgramResult run = batch("out", {"--gradebook", "sheet.csv", "--groups", "groups.csv",
                                          "--adjustments", "changes.csv"});
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_EQ(text_of("out/gradebook.csv"),
            head + "Synthetic A,101,sa,9\nB,102,sb,10\nC,103,sc,9\nD,104,sd,\nE,105,se,8\n");
  for (const char* words : {"no time to go by for 3 submissions", "B (102): Canvas calls this late",
                            "D (104): not filled in, as nothing could be graded",
                            "C (103): the submission is a link", "C (103) is not in the zip"}) {
    EXPECT_TRUE(says(run.out, words));
  }
  const Cells files = files_in("out/feedback-for-canvas.zip");
  EXPECT_EQ(files.size(), 3U);
  EXPECT_TRUE(says(files.at("a_101_9001_feedback.txt"), "Synthetic A"));
  EXPECT_TRUE(says(files.at("d_104_9003_feedback.html"), "work.rar"));
  write_file(folder / "inner.zip", files.at("team7_102_9002_feedback.zip"));
  const std::string shared = files_in("inner.zip").at("feedback.html");
  EXPECT_TRUE(says(shared, "B (102); E (105)"));
  EXPECT_FALSE(says(shared, "Private"));
}

TEST_F(Returning, EachExportHasItsOwnTimes) {
  const auto expect_two_late_days = [&] {
    const ProgramResult run = batch("out");
    ASSERT_EQ(run.status, 0) << run.err;
    EXPECT_EQ(column_of("out/grades.csv", "score"), (Cells{{"41", "8"}}));
    fs::remove_all(folder / "class");
  };
  add("submission_1/direct_address.cpp", right);
  add("submission_metadata.yml",
      "submission_1:\n  :submitters:\n  - :sid: '41'\n"
      "  :created_at: 2026-11-01 23:30:00.000000000 Z\n");
  expect_two_late_days();
  add("Small_41_attempt_2026-11-02-00-30-00_direct_address.cpp", right);
  expect_two_late_days();
  add("41-900 - Synthetic A - Nov 2, 2026 1230 AM/direct_address.cpp", right);
  expect_two_late_days();
  EXPECT_TRUE(says(files_in("out/feedback-for-brightspace.zip").at("41-900 - feedback.html"),
                   "Synthetic A"));
}

TEST_F(Returning, AFolderThatIsUsedForAnotherAssignmentForgetsTheAdjustments) {
  hand_in("a", right);
  write_file(folder / "changes.csv", "id,score\na,3\n");
  ASSERT_EQ(batch("out", {"--adjustments", "changes.csv"}).status, 0);
  EXPECT_EQ(column_of("out/grades.csv", "score").at("a"), "3");
  write_file(folder / "small.yaml",
             boost::algorithm::erase_all_copy(text_of("small.yaml"), "mall"));
  EXPECT_TRUE(says(batch("out").err, "last used for 'Small'"));
  EXPECT_EQ(column_of("out/grades.csv", "score").at("a"), "10");
}

}  // namespace
}  // namespace grader
