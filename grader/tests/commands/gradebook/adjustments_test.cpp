#include "gradebook/adjustments.hpp"

#include "tests/commands/gradebook/sheet_fixture.hpp"

namespace grader {
namespace {

class AdjustmentsTest : public testing::Test {
 protected:
  Adjustments read(const std::string& sheet) const {
    write_file(folder / "changes.csv", sheet);
    return read_adjustments(folder / "changes.csv", assignment);
  }

  void expect_refusal(const std::string& sheet, const std::string& words) const {
    try {
      require_consistent(read(sheet).rows, "changes.csv");
      ADD_FAILURE() << "accepted: " << sheet;
    } catch (const InputError& error) {
      EXPECT_TRUE(says(error.what(), words));
    }
  }

  TempDir folder;
  Assignment assignment = parse_assignment(
      "format: 1\ntimezone: Europe/Paris\nmanual: {Written part: 10}\n"
      "parts: {chaining: {exercises: {direct_address: 90}}}\n",
      "course.yaml");
};

TEST_F(AdjustmentsTest, AreReadAsSpreadsheetsSaveThem) {
  for (const char* sheet :
       {"id,add,due,written part,reason\n7,-2.5,46329.9993055556,8,ill\n",
        "id,add,due,written part,reason\n7,-2.5,2026-11-03 23:59,8,ill\n",
        "Week 4\r\n\r\nReason;ID;Add;Due;WRITTEN_PART\r\nill;7,0;\u22122,5;03.11.2026 "
        "23:59;8,00\r\n;;;;\r\n",
        "id\tadd\tdue\tWritten part\treason\n7\t(2.50)\t11/3/26 11:59 "
        "PM\t'8\till\n8\t-\t10/31/26\t\t\n",
        "id,add,due,Written part,reason\n7,-2.500,3 novembre 2026 "
        "23:59,8,ill\nTotal,-2.5,,80,\n"}) {
    const Adjustment row = read(sheet).rows.at(0);
    EXPECT_EQ(row.add, -2.5) << sheet;
    EXPECT_EQ(timestamp_text(row.due.value_or(Timestamp{})), "2026-11-03 23:59 (UTC+01:00)")
        << sheet;
    EXPECT_EQ(row.manual.at("Written part"), 8) << sheet;
    EXPECT_EQ(row.reason, "ill");
  }
}

TEST_F(AdjustmentsTest, WhatIsInDoubtIsRefusedWithItsLine) {
  expect_refusal("id,due\n7,3/11/2026\n",
                 "line 2: due: '3/11/2026' could have the day or the month");
  expect_refusal("id,add\n7,5%\n", "line 2: add is '5%', not a number");
  expect_refusal("id,score\n7,850\n", "must be from 0 to 200");
  expect_refusal("id,Written part\n7,11\n", "must be from 0 to 10");
  expect_refusal("id,score\n1.2E+11,5\n", "rounded the id");
  expect_refusal("id,extension\n7,2026-11-03\n", "none of these columns: score, add, due");
  expect_refusal("id,score\n7,80\n7,85\n", "lines 2 and 3: they give 7 two scores");
  expect_refusal("id,add,reason\n7,5,slip\n7,5,slip\n", "the same points twice");
}

TEST_F(AdjustmentsTest, AColumnThatIsNotReadIsNamed) {
  const Adjustments adjustments = read("id,name,socre,add\n7,A,80,1\n");
  ASSERT_EQ(adjustments.notes.size(), 1U);
  EXPECT_TRUE(says(adjustments.notes[0], "'socre' was not read"));
}

}  // namespace
}  // namespace grader
