// The gradebooks of a whole course: which column is ours, whose row is whose, and what is kept.
#include "tests/commands/gradebook/sheet_fixture.hpp"

namespace grader {
namespace {

using CourseSheet = GradebookTest;

TEST_F(CourseSheet, TheCopyHasNoOtherAssignment) {
  EXPECT_EQ(fill("Student,ID,Section,Notes,Quiz (70),Hashing (71),Current Score\r\n"
                 "    Points Possible,,,,10.00,100.00,(read only)\r\n"
                 "A,101,L1,ill,9.50,,95.00\r\n")
                .bytes,
            "Student,ID,Section,Hashing (71)\r\n    Points Possible,,,100.00\r\nA,101,L1,87.5\r\n");
  EXPECT_EQ(fill("Username,Total [Total Pts: up to 110 Score] |1,Hashing [Total Pts: 100 Score] |3,"
                 "Quiz [Total Pts: 10 Score] |2\n101,9,Needs Grading,9\n")
                .bytes,
            "Username,Hashing [Total Pts: 100 Score] |3\n101,87.5\n");
  EXPECT_EQ(
      fill("OrgDefinedId,Essay Text Grade <Text>,Hashing Points Grade <Numeric MaxPoints:100>,"
           "Adjusted Final Grade Numerator,End-of-Line Indicator\n#101,good,,50,#\n")
          .bytes,
      "OrgDefinedId,Hashing Points Grade <Numeric MaxPoints:100>,End-of-Line Indicator\n"
      "#101,87.5,#\n");
}

TEST_F(CourseSheet, AColumnIsTakenOnlyBeyondDoubt) {
  expect_filled("ID,PA3 (77)\n101,<a>\n102,<b>\n");
  for (const char* sheet : {"ID,Hashing quiz (76),PA3 (77)\n101,,\n", "ID,PA2 (76)\n101,64\n",
                            "ID,Quiz 1 (76)\n101,\n", "ID,Hashing (76),Hashing (77)\n101,,\n"}) {
    expect_refusal(sheet, "choose with --column");
  }
  history = fill("ID,PA2 (76),PA3 (77)\n101,,\n", {.column = "PA3"}).history;
  EXPECT_EQ(fill("ID,Hashing (76),Renamed (77)\n101,,\n").column, "Renamed (77)");
}

TEST_F(CourseSheet, AMaximumIsReadFromAnyHeadingOrLabel) {
  expect_refusal("Student,ID,Hashing (7)\nPoints possibles,,\"20,00\"\nA,101,\n", "out of 20");
  expect_refusal("Username,Hashing Points Grade <Numeric MaxPoints:20 Weight:5>\n#101,\n",
                 "out of 20");
  expect_refusal("Apellidos,Nombre,Usuario,Hashing [Puntos totales: 20 Puntuación] |3\nA,B,101,\n",
                 "out of 20");
  expect_refusal("Username,Hashing [Total Pts: 100 Percentage] |3\n101,\n", "primary display");
}

TEST_F(CourseSheet, IdsComeFromThePlatformsOwnColumn) {
  const std::string crossed = "Student,ID,SIS User ID,Hashing (3)\nA,101,102,<a>\nB,102,101,<b>\n";
  source = Platform::canvas;
  expect_filled(crossed);
  expect_refusal("Student,ID,SIS User ID,Hashing (3)\nA,1,101,\n", "no row has the id");
  source = Platform::gradescope;
  EXPECT_EQ(fill_blank(crossed).bytes, with_scores(crossed, "100", "87.5"));
  source = Platform::anonymous_canvas;
  expect_refusal(crossed, "no column of anonymous ids");
  source = Platform::moodle;
  expect_refusal("First name,ID number,Grade\nA,101,\n", "no row has the id");
}

TEST_F(CourseSheet, BrightspaceIsMatchedByWholeNamesAndNeverByChance) {
  source = Platform::brightspace;
  marks = {{{"102", "Synthetic One"}, 87.5},
           {{"8", "s3 Synthetic Twin"}, 100},
           {{"9", "Synthetic Twin"}, 5}};
  const std::string sheet =
      "OrgDefinedId,Username,Last Name,First Name,Hashing Points Grade,End-of-Line Indicator\n"
      "#101,#s1,One,Synthetic,<a>,#\n#102,#s2,Twin,Synthetic,,#\n#103,#s3,Twin,Synthetic,<b>,#\n";
  expect_filled(sheet);
  EXPECT_TRUE(says(fill_blank(sheet).notes.at(0), "(9): not filled in, as several rows"));
  expect_refusal("OrgDefinedId,Hashing Points Grade,End-of-Line Indicator\n#102,,#\n", "Last Name");
}

class MarksByHand : public GradebookTest {
 protected:
  // Runs on a sheet with these two cells, and expects those two in the copy.
  void expect_run(const Lines& cells, const Lines& wanted) {
    const std::string sheet = "ID,Hashing (3)\n101,<a>\n102,<b>\n";
    const FilledGradebook filled = fill(with_scores(sheet, cells[0], cells[1]));
    EXPECT_EQ(filled.bytes, with_scores(sheet, wanted[0], wanted[1]));
    write_file(folder / "history.json", history_json(filled.history));
    history = read_history(folder / "history.json");
  }
};

TEST_F(MarksByHand, StayWhileOurOwnAreRenewed) {
  expect_run({"40", ""}, {"87.5", "100"});
  expect_run({"40", ""}, {"87.5", "100"});
  marks[0].score = 90;
  expect_run({"87.50", "85"}, {"90", "85"});
  expect_run({"90", "85"}, {"90", "85"});
  expect_run({"90", ""}, {"90", "100"});
}

TEST_F(MarksByHand, SurviveAnOlderExport) {
  expect_run({"", ""}, {"87.5", "100"});
  expect_run({"87.5", "85"}, {"87.5", "85"});
  expect_run({"", ""}, {"87.5", "85"});
}

TEST_F(MarksByHand, MayBeOneOfOurOwnEarlierMarks) {
  expect_run({"", ""}, {"87.5", "100"});
  marks[0].score = marks[1].score = 70;
  expect_run({"87.5", "100"}, {"70", "70"});
  expect_run({"70", "70"}, {"70", "70"});
  expect_run({"70", "100"}, {"70", "100"});
}

TEST_F(MarksByHand, AreNotConfusedWithACopyThatWasNeverImported) {
  expect_run({"", ""}, {"87.5", "100"});
  marks[0].score = 70;
  expect_run({"87.5", "100"}, {"70", "100"});
  marks[0].score = 60;
  expect_run({"87.5", "100"}, {"60", "100"});
}

}  // namespace
}  // namespace grader
