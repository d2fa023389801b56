// Moodle's worksheet in other languages.
#include <unicode/unistr.h>

#include "gradebook/written_time.hpp"
#include "tests/commands/gradebook/sheet_fixture.hpp"

namespace grader {
namespace {

const std::string german_sheet =
    "ID,Vollständiger Name,Matrikelnummer,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet\n"
    "Teilnehmer/in101,Probe Eins,102,abgegeben,<a>,\"100,00\",Ja,\"3. November 2026, 18:05\",-\n"
    "Teilnehmer/in102,Probe Zwei,101,abgegeben,<b>,\"100,00\",Ja,-,-\n";

const std::string russian_groups =
    "Идентификатор,Полное имя,Статус,Группа,Оценщик,Оценка,Максимум,Этап,Можно изменить,Ответ\n"
    "Участник101,Проба Один,Отправлено,Красные,,<a>,100.00,Идёт,Да,-\n"
    "Участник102,Проба Два,Отправлено,Синие,,<b>,100.00,Идёт,Нет,-\n";

class WorksheetTest : public GradebookTest {
 protected:
  WorksheetTest() {
    source = Platform::moodle;
    marks = {{{"101", "Probe Eins"}, 87.5}, {{"102", "Probe Zwei"}, 100}};
  }
};

TEST_F(WorksheetTest, IsReadByTheOrderOfItsColumns) {
  expect_filled(german_sheet, "\"87,5\"");
  expect_refusal(replace_all_copy(german_sheet, "100,00", "20,00"), "is out of 20");
  EXPECT_EQ(open(with_scores(german_sheet, "krank", "")).roster().worksheet()->maximum, 5U);
  const Gradebook book = open(with_scores(german_sheet, "100", "100"));
  EXPECT_EQ(book.roster().worksheet()->grade, 4U);
  EXPECT_EQ(book.roster().worksheet()->submitted, 7U);

  marks = {{{"101", "参加者"}, 87.5}, {{"102", "参加者"}, 100}};
  expect_filled(
      "識別子,状態,評点,最大評点\n参加者101,提出済み,<a>,100.00\n参加者102,提出済み,<b>,100.00\n");
}

TEST_F(WorksheetTest, GroupsAreFoundByTheirNamesInAnyCodePage) {
  marks = {{{"102", "Красные"}, 87.5}};
  const std::string sheet = with_scores(russian_groups, "", "");
  std::string legacy(sheet.size(), '\0');
  legacy.resize(icu::UnicodeString::fromUTF8(sheet).extract(
      0, INT32_MAX, legacy.data(), static_cast<std::uint32_t>(legacy.size()), "windows-1251"));
  for (const std::string& bytes : {sheet, legacy}) {
    const std::vector<Group> groups = open(bytes).groups({marks[0].student});
    ASSERT_EQ(groups.size(), 2U);
    EXPECT_EQ(groups[0].name, "Красные");
    EXPECT_EQ(groups[0].members.at(0).label(), "Проба Один (101)");
  }
}

TEST_F(WorksheetTest, AGroupsNumberIsRefusedIfTheSheetHasNoGroups) {
  marks = {{{"102", "Gruppe Rot"}, 87.5}};
  expect_refusal(german_sheet, "'Gruppe Rot' has the number of 'Probe Zwei'");
}

TEST_F(WorksheetTest, ALockedRowIsLeftAndNamed) {
  marks = {{{"101", "Проба Один"}, 87.5}, {{"102", "Проба Два"}, 100}};
  const FilledGradebook filled = fill(with_scores(russian_groups, "", "40"));
  EXPECT_EQ(filled.bytes, with_scores(russian_groups, "87.5", "40"));
  EXPECT_TRUE(says(filled.notes.at(0), "(102): not filled in, as the grade is locked"));
  const std::string unknown = replace_all_copy(russian_groups, "Нет", "Йук");
  EXPECT_TRUE(says(fill_blank(unknown).notes.at(0), "whichever of 'Да' and 'Йук' means no"));
}

TEST_F(WorksheetTest, AScaleIsRefused) {
  for (const char* scale : {"schwach\ngut", "1\n2\n3"}) {
    const std::string sheet = replace_all_copy(german_sheet, "100,00", scale);
    expect_refusal(sheet, "graded on a scale");
    expect_refusal(sheet, "graded on a scale", {.column = "Bewertung"});
  }
}

TEST_F(WorksheetTest, OverridesAndExtensionsAreRead) {
  const Gradebook book = open(
      "Identifier,Full name,Status,Allow submissions from,Due date,Cut-off date,Grade,Maximum "
      "Grade\n"
      "Participant 101,A,Submitted,,\"6 November 2026, 11:59 PM\",\"9 November 2026, 9:00 "
      "AM\",,100\n"
      "Participant 102,B,\"Submitted - Extension granted until: 7 November 2026, 5:00 "
      "PM\",,,,,100\n"
      "Participant 103,C,Submitted,\"1 October 2026, 9:00 AM\",,\"9 November 2026, 9:00 "
      "AM\",,100\n");
  Lines dues;
  for (const CsvRow& row : book.roster().sheet().rows()) {
    dues.push_back(untranslated_time(book.roster().worksheet()->own_due(row)).value_or(""));
  }
  EXPECT_EQ(dues, (Lines{"2026-11-06 23:59", "2026-11-07 17:00", ""}));
}

TEST(WrittenTime, IsReadInManyLanguages) {
  for (const char* text : {"Tuesday, 3 November 2026, 6:05 PM", "Dienstag, 3. November 2026, 18:05",
                           "mardi 3 novembre 2026, 18:05", "martes, 3 de noviembre de 2026, 18:05",
                           "terça-feira, 3 nov. 2026, 18:05", "вторник, 3 ноября 2026, 18:05",
                           "wtorek, 3 listopada 2026, 18:05", "utorak, 3. studenoga 2026., 18:05",
                           "tiistai 3. marraskuuta 2026, 18.05", "2026. november 3., kedd, 18:05",
                           "Salı, 3 Kasım 2026, 6:05 PM", "Τρίτη, 3 Νοεμβρίου 2026, 6:05 μμ",
                           "2026年 11月 3日(火曜日) 18:05", "2026年11月3日 星期二 下午6:05",
                           "2026년 11월 3일 오후 6:05", "Thứ Ba, 3 tháng 11 2026, 6:05 PM",
                           "Nov 3, 2026 605 PM", "03 November, 2026 1805"}) {
    EXPECT_EQ(untranslated_time(text), "2026-11-03 18:05") << text;
  }
  for (const char* text : {"-", "3 listopada 2026, 18:05", "3 November 2026 18:05 EST",
                           "3/11/2026 18:05", "Group 3 of 2026", "3 พฤศจิกายน 2569, 18:05"}) {
    EXPECT_EQ(untranslated_time(text), std::nullopt) << text;
  }
}

}  // namespace
}  // namespace grader
