#include <gtest/gtest.h>

#include "batch/export/members.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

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
      line += trim(read_upload(upload, {warm_up}).solutions.at(warm_up.name).files.at(0).text);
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
                {"team_7_106_9000008_direct_address.cpp", "t"},
                {"é_x_107_9000009_essay.docx", "x"}},
               "canvas",
               {"101:a=a", "102:b late=b", "103:c=c", "104:d=d", "105:e=new", "106:team_7=t",
                "107:é_x=unusable"});
  expect_class({{"anon_x7Kq2_9000001_direct_address.cpp", "a"},
                {"LATE_anon_41_9000002_direct_address.cpp", "b"}},
               "canvas", {"41:anonymous late=b", "x7Kq2:anonymous=a"});
}

TEST_F(ExportTest, CanvasIdsInAFilesOwnNameDoNotChangeItsOwner) {
  expect_class({{"a_101_9000001_direct_address.cpp", "a"},
                {"b_102_9000500_a_101_9000001_direct_address.cpp", "b"}},
               "canvas", {"101:a=a", "102:b=b"});
}

TEST_F(ExportTest, CanvasKeepsAHeaderUnderTheNameThatIsIncluded) {
  const ClassExport exported =
      from_zip({{"a_1_901_direct_address-1.cpp", "#include \"sha-256.hpp\"\n#include \"own.h\"\n"},
                {"a_1_902_sha-256.hpp", "int a;"},
                {"a_1_903_own-1.h", "int b;"}});
  const Submission submission = read_upload(exported.uploads.at(0), {warm_up});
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
