#include "tests/commands/gradebook/sheet_fixture.hpp"

namespace grader {
namespace {

const std::string canvas_sheet =
    "Student,ID,SIS User ID,SIS Login ID,Section,Hashing (71)\n"
    "    Points Possible,,,,,100.00\n"
    "\"Synthétique, A\",101,S1,a@example.edu,\"Lab \"\"1\"\"\",<a>\n"
    "\"Synthetic, B\",102,S2,b@example.edu,Lab 2,<b>\n"
    "\"Synthetic, C\",103,S3,c@example.edu,Lab 2,\n";

const std::string moodle_sheet =
    "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Feedback comments\n"
    "Participant 101,Synthetic A,a@example.edu,Submitted,<a>,100.00,\"two\nlines\"\n"
    "Participant 102,Synthetic B,b@example.edu,Submitted,<b>,100.00,\n";

TEST_F(GradebookTest, ChangesOnlyTheScores) {
  expect_filled(canvas_sheet);
  expect_filled(moodle_sheet);
}

TEST_F(GradebookTest, ListsWhoIsMissingOnEitherSide) {
  marks.push_back({{"999", "stranger"}, 50});
  const FilledGradebook filled = fill_blank(canvas_sheet);
  EXPECT_EQ(filled.filled, 2U);
  EXPECT_EQ(filled.without_submission, Lines{"Synthetic, C (103)"});
  EXPECT_EQ(filled.not_in_sheet, Lines{"stranger (999)"});
}

TEST_F(GradebookTest, ARowOfTotalsIsNoStudent) {
  const std::string sheet = moodle_sheet + "Total,,,,,200.00,\nAverage:,,,,,100.00,\n";
  expect_filled(sheet);
  EXPECT_EQ(fill_blank(sheet).without_submission, Lines{});
  EXPECT_EQ(fill("Name,Username,Grade\nA,101,\nSynthetic S,sum,\n").without_submission,
            Lines{"Synthetic S (sum)"});
}

TEST_F(GradebookTest, KeepsEachEncoding) {
  for (const Encoding encoding :
       {Encoding{Charset::utf8, true}, Encoding{Charset::utf16le, true},
        Encoding{Charset::utf16be, true}, Encoding{Charset::windows1252}}) {
    EXPECT_EQ(fill(from_utf8(with_scores(canvas_sheet, "", ""), encoding).value_or("")).bytes,
              from_utf8(with_scores(canvas_sheet, "87.5", "100"), encoding));
  }
}

TEST_F(GradebookTest, ReadsWhatSpreadsheetsSave) {
  expect_filled(replace_all_copy(canvas_sheet, "\n", "\r\n"));
  expect_filled(replace_all_copy(canvas_sheet, "\n", "\r"));
  expect_filled(replace_all_copy(canvas_sheet, "\n", "\n,,,\n\n"));
  expect_filled(replace_all_copy(canvas_sheet, ",", "\t"));
  expect_filled("Autumn term; all sections\n\n" + canvas_sheet);
  expect_filled(replace_all_copy(canvas_sheet, ",101,", ", 00101.0\u00A0,"));
  expect_filled(replace_all_copy(moodle_sheet, "Participant ", "Teilnehmer/in"));
  expect_filled("sep=;\nid;HASHING (3)\n101;<a>\n102;<b>", "87,5");
}

TEST_F(GradebookTest, WritesTheSheetsOwnDecimalMark) {
  const std::string semicolons = replace_all_copy(moodle_sheet, ",", ";");
  expect_filled(semicolons, "87.5");
  expect_filled(replace_all_copy(semicolons, "100.00", "100,00"), "87,5");
  expect_filled(replace_all_copy(moodle_sheet, "100.00", "\"100,00\""), "\"87,5\"");
}

TEST_F(GradebookTest, LengthensARowThatEndsEarly) {
  EXPECT_EQ(fill("ID,Section,Hashing (3)\n101\n102,x\n").bytes,
            "ID,Section,Hashing (3)\n101,,87.5\n102,x,100\n");
}

TEST_F(GradebookTest, MatchesAnotherPlatformsIdsOrAddresses) {
  marks = {{{"s1", "a"}, 87.5}, {{"S2", "b"}, 100}};
  expect_filled(canvas_sheet);
  marks = {{{"7", "a", "A@example.edu"}, 87.5}, {{"8", "b", "b@example.edu"}, 100}};
  expect_filled(canvas_sheet);
  expect_filled(moodle_sheet);
}

TEST_F(GradebookTest, SaysWhatIsAmbiguous) {
  const std::string renamed = "ID,Quiz (70),Homework 3 (71)\n101,,\n";
  expect_refusal(renamed, "--column from 'Quiz (70)', 'Homework 3 (71)'");
  EXPECT_EQ(fill_blank(renamed, {.column = "homework 3"}).column, "Homework 3 (71)");

  const std::string crossed = "ID,SIS User ID,Hashing (3)\n101,102,\n102,101,\n";
  expect_refusal(crossed, "--id-column");
  EXPECT_EQ(fill(crossed, {.id_column = "SIS User ID"}).bytes,
            "ID,SIS User ID,Hashing (3)\n101,102,100\n102,101,87.5\n");

  expect_refusal(replace_all_copy(canvas_sheet, ",103,", ",1.23E+11,"), "line 5: a spreadsheet");
  expect_refusal(replace_all_copy(canvas_sheet, "\"Synthetic, C\"", "Synthetic, C"), "line 5");
  expect_refusal(replace_all_copy(moodle_sheet, "100.00", "1.000"), "two ways");
}

TEST_F(GradebookTest, RefusesWhatIsNotThisClasssSheet) {
  expect_refusal("", "empty");
  expect_refusal("PK\3\4", "save the sheet as CSV");
  expect_refusal("a,b\n1,2\n", "no row is a header");
  expect_refusal("ID,Hashing (3)\n\"101,\n", "line 2: a quotation mark");
  expect_refusal("ID,Hashing (3)\n5,\n", "no row has the id");
  expect_refusal(canvas_sheet, "takes no scores", {.column = "ID"});
  expect_refusal(std::string((16 << 20) + 1, 'x'), "larger than 16 MB");
}

TEST_F(GradebookTest, ScalesOnlyWhenAsked) {
  const std::string out_of_20 = replace_all_copy(canvas_sheet, "100.00", "20.00");
  expect_refusal(out_of_20, "out of 20, and the assignment is out of 100; add --scale");
  EXPECT_EQ(fill_blank(out_of_20, {.scale = true}).bytes, with_scores(out_of_20, "17.5", "20"));
}

TEST_F(GradebookTest, CapsExtraCreditWhereThePlatformWouldDropIt) {
  marks[0].score = 110;
  expect_filled(canvas_sheet, "110");
  expect_filled(moodle_sheet, "100");
}

TEST_F(GradebookTest, LeavesDoubtfulCellsAloneAndSaysSo) {
  const auto expect_untouched = [&](const std::string& cell, const std::string& reason) {
    const FilledGradebook filled = fill(with_scores(canvas_sheet, cell, ""));
    EXPECT_EQ(filled.bytes, with_scores(canvas_sheet, cell, "100"));
    EXPECT_EQ(filled.notes, Lines{"a (101): not filled in, as " + reason + "."});
  };
  expect_untouched("EX", "the sheet has them as excused");
  marks[0].score.reset();
  expect_untouched("40", "the score is not final");
  marks.push_back({{"101", "again"}, 3});
  expect_untouched("", "several submissions have this id");
}

TEST_F(GradebookTest, SaysWhichScoresItReplaced) {
  EXPECT_EQ(fill(with_scores(canvas_sheet, "40", "100.00")).notes,
            Lines{"a (101): the sheet's 40 was replaced by 87.5."});
  EXPECT_EQ(fill(with_scores(canvas_sheet, "see appeal", "-")).notes,
            Lines{"a (101): the sheet's 'see appeal' was replaced by 87.5."});
}

TEST_F(GradebookTest, NoNameBecomesAFormula) {
  EXPECT_EQ(fill("Student,ID,Hashing (3)\n=1+1,101,\n@x,102,\n").bytes,
            "Student,ID,Hashing (3)\n'=1+1,101,87.5\n'@x,102,100\n");
}

TEST_F(GradebookTest, ReadsGroupsAsTheyAreTyped) {
  write_file(folder / "groups.csv", "ID;Group\n101;One\n102,0;ONE \n103;-\n");
  const auto groups = read_groups(Roster(read_class_sheet(folder / "groups.csv"), {}), {});
  ASSERT_EQ(groups.size(), 1U);
  ASSERT_EQ(groups[0].members.size(), 2U);
  EXPECT_EQ(groups[0].members[1].id, "102");
}

TEST_F(GradebookTest, IdsAreComparedAfterNormalisationAndCaseFolding) {
  marks = {{{"zoe\u0308.MU\u0308LLER", ""}, 87.5}, {{"ΟΔΥΣΣΕΥΣ", ""}, 100}};
  expect_filled("Username,Grade\nzoë.müller,<a>\nοδυσσευς,<b>\nzoe.muller,\n");
}

TEST_F(GradebookTest, TwoPeopleWhoseIdsDifferByAZeroKeepTheirOwnMarks) {
  marks = {{{"007", ""}, 87.5}, {{"102", ""}, 100}};
  expect_filled("Name,ID,Grade\nX,7,\nA,007,<a>\nB,102,<b>\n");
}

TEST(Csv, AnyCellSurvivesTheRoundTrip) {
  const std::string alphabet = "a,;\"\n\r";
  for (std::size_t code = 0; code < 1296; ++code) {
    std::string text;
    for (std::size_t rest = code; rest > 0; rest /= 6) text += alphabet[rest % 6];
    const CsvTable table = parse_csv("x," + csv_cell(text) + ",y\n", ',');
    ASSERT_EQ(table.rows.size(), 1U) << text;
    EXPECT_EQ(table.rows[0][1], text);
    EXPECT_EQ(table.rows[0][2], "y");
  }
}

}  // namespace
}  // namespace grader
