#include <gtest/gtest.h>

#include "batch/export/members.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "tests/harness/command.hpp"

namespace grader {
namespace {

using Lines = std::vector<std::string>;
using Files = std::vector<FileEntry>;

const ExerciseId warm_up{"chaining", "direct_address"};

// "id:name+id:name=the source that would be graded", for each upload.
Lines described(const ClassExport& exported) {
  Lines lines;
  for (const Upload& upload : exported.uploads) {
    std::string line;
    for (const Student& student : upload.students) {
      line += (line.empty() ? "" : "+") + student.id + ":" + student.name;
    }
    line += upload.late ? " late=" : "=";
    try {
      const Submission submission = merge_upload(upload, {warm_up}).submission;
      line += trim(submission.solutions.at(warm_up.name).files.at(0).text);
    } catch (const InputError&) {
      line += "unusable";
    }
    lines.push_back(line);
  }
  return lines;
}

std::string zipped_source(const std::string& text) { return make_zip({{warm_up.file(), text}}); }

class ExportTest : public testing::Test {
 protected:
  ClassExport from_zip(const Files& files) const {
    write_file(folder / "export.zip", make_zip(files));
    return {folder / "export.zip", {}, folder / "out"};
  }

  // As a folder and as a zip, bare and inside a wrapper.
  void expect_class(Files files, const std::string& layout, const Lines& expected) const {
    for (int wrappers = 0; wrappers < 2; ++wrappers) {
      const TempDir unzipped;
      for (const FileEntry& file : files) write_file(unzipped / file.path, file.bytes);
      const ClassExport exported(unzipped.path(), {}, folder / "out");
      EXPECT_EQ(exported.layout, layout);
      EXPECT_EQ(described(exported), expected);
      EXPECT_EQ(described(from_zip(files)), expected);
      for (FileEntry& file : files) file.path.insert(0, "the export/");
      files.insert(files.end(), {{"__MACOSX/._the export", "x"}, {".DS_Store", "x"}});
    }
  }

  TempDir folder;
};

TEST_F(ExportTest, Gradescope) {
  const std::string metadata = R"(---
submission_11:
  :submitters:
  - :name: Synthetic A
    :sid: '007'
    :email: a@example.edu
  - :name: !binary |-
      U3ludGjDqXRpcXVlIEI=
    :sid:
    :email: b@example.edu
  :created_at: 2025-05-20 17:57:40.143363000 Z
  :results:
    output: |
      submission_12:
        :submitters:
        - :name: Forged
...
submission_12:
  :score: 0.0
  :submitters:
  - :name: "Synthetic: C"
    :sid: 3
submission_14:
  :submitters:
  - :name: Synthetic D
    :sid: 4
submission_15:
  :submitters: [
)";
  expect_class({{"submission_metadata.yml", metadata},
                {"submission_11/chaining/direct_address.cpp", "a"},
                {"submission_12/direct_address.cpp", "c"},
                {"submission_15/direct_address.cpp", "e"}},
               "gradescope",
               {"007:Synthetic A+b@example.edu:Synthétique B=a", "3:Synthetic: C=c",
                "4:Synthetic D=unusable", "submission_15:submission_15=e"});
}

TEST_F(ExportTest, Canvas) {
  expect_class({{"a_101_9000001_direct_address-2.cpp", "a"},
                {"a_101_9000002_notes.pdf", "%PDF"},
                {"b_LATE_102_9000003_work-1.zip", zipped_source("b")},
                {"c_103_9000004_2025_1_work.zip", zipped_source("c")},
                {"d_104_9000005_direct_address-0f8fad5b-d9cb-469f-a165-70867728950e.cpp", "d"},
                {"e_105_9000006_direct_address.cpp", "old"},
                {"e_105_9000007_direct_address-1.cpp", "new"},
                {"f_108_link.html", "<html></html>"},
                {"g_109_9000010_202600417_work.zip", zipped_source("g")},
                {"h_LATE_110_text.html", "<html></html>"},
                {"team_7_106_9000008_direct_address.cpp", "t"},
                {"é_x_107_9000009_essay.docx", "x"}},
               "canvas",
               {"101:a=a", "102:b late=b", "103:c=c", "104:d=d", "105:e=new", "108:f=unusable",
                "109:g=g", "110:h late=unusable", "106:team_7=t", "107:é_x=unusable"});
  expect_class({{"anon_x7Kq2_9000001_direct_address.cpp", "a"},
                {"LATE_anon_41_9000002_direct_address.cpp", "b"}},
               "canvas", {"41:anonymous late=b", "x7Kq2:anonymous=a"});
}

TEST_F(ExportTest, CanvasIdsInAFilesOwnNameDoNotChangeItsOwner) {
  expect_class({{"a_101_9000001_direct_address.cpp", "a"},
                {"b_102_9000500_a_101_9000001_direct_address.cpp", "b"}},
               "canvas", {"101:a=a", "102:b=b"});
}

TEST_F(ExportTest, CanvasNamesMayAllEndInANumber) {
  expect_class({{"team_1_4101_9000001_direct_address.cpp", "a"},
                {"team_2_4102_9000002_direct_address.cpp", "b"}},
               "canvas", {"4101:team_1=a", "4102:team_2=b"});
}

TEST_F(ExportTest, CanvasKeepsAHeaderUnderTheNameThatIsIncluded) {
  const ClassExport exported =
      from_zip({{"a_1_901_direct_address-1.cpp", "#include \"sha-256.hpp\"\n#include \"own.h\"\n"},
                {"a_1_902_sha-256.hpp", "int a;"},
                {"a_1_903_own-1.h", "int b;"}});
  const Submission submission = merge_upload(exported.uploads.at(0), {warm_up}).submission;
  EXPECT_EQ(submission.solutions.at(warm_up.name).files.size(), 3U);
}

TEST_F(ExportTest, Moodle) {
  expect_class(
      {{"Synthetic A_11_assignsubmission_file/direct_address.cpp", "a"},
       {"Synthetic A_11_assignsubmission_onlinetext/onlinetext.html", "hello"},
       {"Synthetic B_12_assignsubmission_file_/work.zip", zipped_source("b")},
       {"Synthetic C_13_assignsubmission_file_direct_address.cpp", "c"},
       {"Synthetic D_14_assignsubmission_onlinetext_onlinetext.html", "sorry"}},
      "moodle",
      {"11:Synthetic A=a", "12:Synthetic B=b", "13:Synthetic C=c", "14:Synthetic D=unusable"});
}

TEST_F(ExportTest, ANameThatBeginsWithADotIsNotLitter) {
  expect_class({{". A_11_assignsubmission_file/direct_address.cpp", "a"},
                {". B_12_assignsubmission_file_work.zip", zipped_source("b")},
                {"._. B_12_assignsubmission_file_work.zip", "attributes"}},
               "moodle", {"11:. A=a", "12:. B=b"});
  expect_class({{".a/direct_address.cpp", "a"}, {".cache/x", "x"}, {"b/direct_address.cpp", "b"}},
               "plain", {".a:.a=a", "b:b=b"});
}

TEST_F(ExportTest, OneFileNamedInAnotherPlatformsWayDoesNotDecideTheLayout) {
  expect_class({{"a_1_901_direct_address.cpp", "a"},
                {"b_2_902_X_7_assignsubmission_file_direct_address.cpp", "b"}},
               "canvas", {"1:a=a", "2:b=b"});
}

TEST_F(ExportTest, Blackboard) {
  expect_class({{"HW_4_s_1_attempt_2026-10-30-09-00-00.txt", "Name: Synthetic (A) (s_1)\r\n"},
                {"HW_4_s_1_attempt_2026-10-30-09-00-00_direct_address.cpp", "old"},
                {"HW_4_s_1_attempt_2026-10-31-08-00-00_work.zip", zipped_source("a")},
                {"HW_4_s_2_attempt_2026-10-31-08-00-00_x_attempt_2026-01-01-00-00-00_w.zip",
                 zipped_source("b")},
                {"HW_4_s_3_attempt_2026-10-31-08-00-00.txt", "Name: Synthetic C (s_3)\n"}},
               "blackboard", {"s_1:Synthetic (A)=a", "s_2:s_2=b", "s_3:Synthetic C=unusable"});
  expect_class({{"Taak_a_poging_2026-10-30-09-00-00.txt", "Naam: Synthetic A (a)\n"},
                {"Taak_a_poging_2026-10-30-09-00-00_direct_address.cpp", "a"}},
               "blackboard", {"a:Synthetic A=a"});
}

TEST_F(ExportTest, Brightspace) {
  expect_class(
      {{"11-900 - Synthetic A - Oct 9, 2026 905 PM/direct_address.cpp", "old"},
       {"11-900 - Synthetic A - Oct 10, 2026 1205 AM/work.zip", zipped_source("a")},
       {"12-900 - Synthetic - B - 31 October, 2026 1159 PM - my - work.zip", zipped_source("b")},
       {"index.html", "<html></html>"}},
      "brightspace", {"11:Synthetic A=a", "12:Synthetic - B=b"});
}

TEST_F(ExportTest, AnAttemptThatChangesNoCodeDoesNotMakeItLater) {
  const ClassExport exported =
      from_zip({{"HW_a_attempt_2026-10-29-09-00-00_direct_address.cpp", "old"},
                {"HW_a_attempt_2026-10-30-09-00-00_direct_address.cpp", "new"},
                {"HW_a_attempt_2026-11-02-09-00-00_essay.pdf", "%PDF"},
                {"HW_a_attempt_2026-11-03-09-00-00_work.7z", "7z\xbc\xaf\x27\x1c"}});
  const MergedUpload merged = merge_upload(exported.uploads.at(0), {warm_up});
  EXPECT_EQ(merged.time, "2026-10-30 09:00:00");
  ASSERT_EQ(merged.concerns.size(), 1U);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "work.7z", merged.concerns[0]);
}

TEST_F(ExportTest, ClonesLoseThePrefixThatTheyShare) {
  const auto clones = [](const Lines& names, bool with_git) {
    Files files;
    for (const std::string& name : names) {
      files.push_back({name + "/direct_address.cpp", "x"});
      if (with_git) files.push_back({name + "/.git/HEAD", "ref"});
    }
    return files;
  };
  expect_class(clones({"hash-tables-a-b", "hash-tables-c", "starter"}, true), "plain",
               {"a-b:a-b=x", "c:c=x", "starter:starter=x"});
  expect_class(clones({"hw4-a", "hw4-b"}, false), "plain", {"a:a=x", "b:b=x"});
  expect_class(clones({"2026-1", "2026-2"}, false), "plain",
               {"2026-1:2026-1=x", "2026-2:2026-2=x"});

  write_file(folder / "export.zip", make_zip(clones({"hw4-s-a", "hw4-s-b"}, true)));
  const auto first_id = [&](const KnownIds& known) {
    return ClassExport(folder / "export.zip", {}, folder / "out", known).students().at(0).id;
  };
  EXPECT_EQ(first_id({"s-a", "s-b"}), "s-a");
  EXPECT_EQ(first_id({"hw4-s-a"}), "hw4-s-a");
}

TEST_F(ExportTest, Plain) {
  expect_class({{"a/.git/HEAD", "ref"},
                {"a/student/chaining/direct_address.cpp", "a"},
                {"b.x.zip", zipped_source("b")},
                {"c.tar.gz", "not an archive"},
                {"roster.csv", "id"}},
               "plain", {"a:a=a", "b.x:b.x=b", "c:c=unusable"});
  expect_class({{"only/chaining/direct_address.cpp", "a"}}, "plain", {"only:only=a"});
}

TEST_F(ExportTest, DatesInArchiveNamesAreNotCanvasIds) {
  expect_class({{"a_2025_11_hw.zip", zipped_source("a")}, {"b_2025_11_hw.zip", zipped_source("b")}},
               "plain", {"a_2025_11_hw:a_2025_11_hw=a", "b_2025_11_hw:b_2025_11_hw=b"});
}

TEST_F(ExportTest, NamesWhatBelongsToNobody) {
  EXPECT_EQ(from_zip({{"a_1_901_direct_address.cpp", "a"}, {"stray.cpp", "b"}}).notes,
            Lines{"stray.cpp is nobody's submission."});
}

TEST_F(ExportTest, AnEmptyFolderInAnArchiveIsStillAStudent) {
  write_file(folder / "class/a/direct_address.cpp", "a");
  fs::create_directory(folder / "class/b");
  ASSERT_EQ(run_program({"tar", "cf", "class.tar", "class"}, folder.path()).status, 0);
  EXPECT_EQ(described(ClassExport(folder / "class.tar", {}, folder / "out")),
            (Lines{"a:a=a", "b:b=unusable"}));
}

TEST_F(ExportTest, RefusesWhatIsNotAClass) {
  EXPECT_THROW(from_zip({{"notes.txt", "x"}}), InputError);
  EXPECT_THROW(from_zip({{warm_up.file(), "x"}}), InputError);
  write_file(folder / "cut.zip", zipped_source("x").substr(0, 40));
  EXPECT_THROW(ClassExport(folder / "cut.zip", {}, folder / "out"), InputError);
  EXPECT_THROW(ClassExport(folder / "absent", {}, folder / "out"), InputError);
}

TEST_F(ExportTest, NoLinkLeadsToAnotherStudentsWork) {
  write_file(folder / "a/direct_address.cpp", "a");
  fs::create_directory_symlink("a", folder / "b");
  fs::create_directory(folder / "c");
  fs::create_symlink("../a/direct_address.cpp", folder / "c/direct_address.cpp");
  EXPECT_EQ(described(ClassExport(folder.path(), {}, folder / "out")),
            (Lines{"a:a=a", "b:b=unusable", "c:c=unusable"}));
}

TEST_F(ExportTest, OneStudentsFileNamesHarmNobodyElse) {
  const ClassExport exported = from_zip({{"a/..\\b\\direct_address.cpp", "planted"},
                                         {"a/direct_address.cpp", "a"},
                                         {"a/direct_address.cpp/below_a_file", "x"},
                                         {"a/" + std::string(300, 'n'), "x"},
                                         {"b/direct_address.cpp", "b"}});
  EXPECT_EQ(described(exported), (Lines{"a:a=a", "b:b=b"}));
  EXPECT_EQ(exported.uploads[0].concerns.size(), 3U);
  EXPECT_EQ(exported.uploads[1].concerns, Lines{});
}

TEST_F(ExportTest, AMoodleGroupsNumberIsNotTakenForAParticipants) {
  ClassExport exported = from_zip({{"Team A_1_assignsubmission_file/direct_address.cpp", "a"},
                                   {"Renamed_3_assignsubmission_file/direct_address.cpp", "r"}});
  add_group_members(exported,
                    {{"Team: A", {{"2", "x"}, {"4", "y"}}}, {"B", {{"1", "z"}, {"3", "w"}}}});
  EXPECT_EQ(described(exported), (Lines{"group-3:Renamed=r", "2:x+4:y=a"}));
}

TEST_F(ExportTest, GroupsWhoseFoldersLookAlikeGetNoMarkByGuess) {
  ClassExport exported = from_zip({{"Team A_1_assignsubmission_file/direct_address.cpp", "a"}});
  add_group_members(exported, {{"Team A", {{"1", "x"}}}, {"Team_A", {{"2", "y"}}}});
  EXPECT_EQ(described(exported), Lines{"group-1:Team A=a"});
}

TEST_F(ExportTest, MembersShareTheOnlyUploadOfTheirGroup) {
  ClassExport exported = from_zip({{"a_1_901_direct_address.cpp", "a"},
                                   {"c_3_902_direct_address.cpp", "c"},
                                   {"d_4_903_direct_address.cpp", "d"}});
  add_group_members(exported, {{"One", {{"1", "a"}, {"2", "b"}}},
                               {"Two", {{"3", "c"}, {"4", "d"}, {"5", "e"}}},
                               {"Tow", {{"6", "f"}}}});
  EXPECT_EQ(exported.notes, Lines{"The group Tow has no submission."});
  EXPECT_EQ(described(exported), (Lines{"1:a+2:b=a", "3:c=c", "4:d=d"}));
  EXPECT_EQ(exported.uploads[1].concerns.size(), 1U);
}

}  // namespace
}  // namespace grader
