#include <sys/stat.h>

#include "intake/reader.hpp"
#include "support/errors.hpp"
#include "tests/grading/intake/uploads.hpp"

namespace grader {
namespace {

std::string refusal_of_zip(const UploadFiles& files) {
  const TempDir scratch;
  write_file(scratch / "a.zip", zipped(files));
  return refusal_of(scratch / "a.zip");
}

UploadFiles solution_and_many_files(const std::string& folder, int count) {
  UploadFiles files = {{"direct_address.cpp", "int a;"}};
  for (int i = 0; i < count; ++i) files[folder + "/" + std::to_string(i)];
  return files;
}

TEST(Limits, FilesAreCountedOnlyUpToAFarLimit) {
  EXPECT_EQ(refusal_of_zip(solution_and_many_files("data", 10'500)), "");
  const auto endless = [](const Visitors& visitors) {
    while (true) visitors.member({.path = ".git/object"});
  };
  try {
    read_source({"a.zip", endless}, known_exercises());
    ADD_FAILURE();
  } catch (const InputError& error) {
    EXPECT_TRUE(says(error.what(), "limit of 500000 files"));
  }
}

TEST(Limits, Depth) {
  std::string path = "direct_address.cpp";
  for (int depth = 0; depth < 32; ++depth) path.insert(0, "d/");
  EXPECT_EQ(refusal_of_zip({{path, "int a;"}}), "");
  EXPECT_TRUE(says(refusal_of_zip({{"d/" + path, "int a;"}}), "deeper than the limit of 32"));
  const TempDir scratch;
  EXPECT_TRUE(says(refusal_of(write_upload(scratch.path(), {{"d/" + path, "int a;"}})), "deeper"));
  EXPECT_EQ(refusal_of_zip({{"d/" + path, ""}, {"fks_table.cpp", "int a;"}}), "");
}

TEST(Limits, AnOversizedSourceCostsOnlyItsExercise) {
  const Submission submission = read_upload(
      {{"direct_address.cpp", std::string((2 << 20) + 1, ' ')}, {"fks_table.cpp", "int a;"}});
  EXPECT_TRUE(says(submission.solutions.at("direct_address").problem, "limit of 2 MiB"));
  EXPECT_EQ(submission.solutions.at("fks_table").files.size(), 1U);
}

TEST(Limits, SourcesTogetherButOnlyThoseThatAreNeeded) {
  UploadFiles files = {{"direct_address.cpp", "int a;"}};
  for (int i = 0; i < 17; ++i) files[std::to_string(i) + ".hpp"] = std::string(2 << 20, ' ');
  EXPECT_EQ(refusal_of_zip(files), "");
  for (int i = 0; i < 17; ++i) {
    files["direct_address.cpp"] += "\n#include \"" + std::to_string(i) + ".hpp\"";
  }
  EXPECT_TRUE(says(refusal_of_zip(files), "limit of 32 MiB"));
}

TEST(Limits, AHugeFileMattersOnlyIfItMustBeUnpacked) {
  const TempDir scratch;
  const fs::path folder =
      write_upload(scratch / "u", {{"direct_address.cpp", "int a;"}, {"big", ""}});
  fs::resize_file(folder / "big", std::uint64_t{3} << 30);  // a hole: it takes no disk
  run_or_fail({"tar", "--sparse", "-czf", "a.tar.gz", "u"}, scratch.path());
  EXPECT_EQ(refusal_of(folder), "");
  EXPECT_TRUE(says(refusal_of(scratch / "a.tar.gz"), "limit of 2048 MiB"));
}

TEST(Limits, ArchivesInArchives) {
  UploadFiles files = {{"direct_address.cpp", "int a;"}};
  for (int depth = 0; depth < 3; ++depth) files = {{"inner.zip", zipped(files)}};
  EXPECT_EQ(refusal_of_zip(files), "");
  EXPECT_TRUE(
      says(refusal_of_zip({{"inner.zip", zipped(files)}}), "nested deeper than the limit of 3"));
}

TEST(Links, AreFollowedInsideTheUploadAndNeverOutOfIt) {
  const TempDir scratch;
  const fs::path folder = scratch / "u";
  write_upload(scratch.path(),
               {{"private/fks_table.cpp", "int secret;"}, {"u/src/mine.cpp", "int a;"}});
  fs::create_symlink("src/mine.cpp", folder / "direct_address.cpp");
  fs::create_hard_link(folder / "src/mine.cpp", folder / "universal.cpp");
  fs::create_symlink("../private/fks_table.cpp", folder / "cuckoo_table.cpp");
  fs::create_symlink(scratch / "private/fks_table.cpp", folder / "bloom_filter.cpp");
  fs::create_symlink("../private", folder / "fks");
  fs::create_symlink("adversary.cpp", folder / "adversary.cpp");
  run_or_fail({"tar", "czf", "../a.tar.gz", "."}, folder);
  run_or_fail({"zip", "-qry", "../a.zip", "."}, folder);

  for (const fs::path& upload : {folder, scratch / "a.tar.gz", scratch / "a.zip"}) {
    SCOPED_TRACE(upload);
    const Submission submission = read_submission(upload, known_exercises());
    for (const auto& [name, solution] : submission.solutions) {
      const bool linked_inside = name == "direct_address" || name == "universal";
      EXPECT_EQ(solution.files.empty() ? "" : solution.files[0].text,
                linked_inside ? "int a;\n" : "")
          << name;
    }
    EXPECT_EQ(submission.notes.size(), 4U);
    EXPECT_TRUE(says(submission.notes.at(1), "bloom_filter.cpp was ignored: it is a link"));
  }
}

TEST(Links, APipeIsNeverOpened) {
  const TempDir scratch;
  write_upload(scratch.path(), {{"fks_table.cpp", "int a;"}});
  ASSERT_EQ(mkfifo((scratch / "direct_address.cpp").c_str(), 0600), 0);
  EXPECT_TRUE(
      says(read_submission(scratch.path(), known_exercises()).notes.at(0), "not an ordinary file"));
  EXPECT_TRUE(says(refusal_of(scratch / "direct_address.cpp"), "is not a folder"));
}

TEST(Links, AnArchivePathThatClimbsOutIsIgnored) {
  const Submission submission = read_upload(
      {{"a.zip", zipped({{"x/../../fks_table.cpp", "int a;"}, {"direct_address.cpp", "int b;"}})}});
  EXPECT_TRUE(submission.solutions.at("fks_table").files.empty());
  EXPECT_TRUE(says(submission.notes.at(0), "leads outside the upload"));
}

TEST(Zips, AreRepeatableAndKeepModesForUnzip) {
  const TempDir scratch;
  const std::vector<FileEntry> files = {
      {"a/run", "#!/bin/sh\n", true}, {"b.txt", "text"}, {"empty", ""}};
  write_file(scratch / "a.zip", make_zip(files));
  run_or_fail({"unzip", "-qd", "out", "a.zip"}, scratch.path());
  EXPECT_EQ(fs::status(scratch / "out/a/run").permissions(), fs::perms(0755));
  EXPECT_EQ(fs::status(scratch / "out/b.txt").permissions(), fs::perms(0644));
  EXPECT_TRUE(says(run_program({"unzip", "-l", scratch / "a.zip"}).out, "2024"));
  for (const FileEntry& file : files) EXPECT_EQ(read_file(scratch / "out" / file.path), file.bytes);
  EXPECT_EQ(make_zip(files), read_file(scratch / "a.zip"));
}

TEST(Zips, AWalkReadsOnlyWhatItIsAskedFor) {
  const TempDir scratch;
  write_file(scratch / "a.zip",
             zipped({{"large", "123456"}, {"skipped", "1"}, {"small", "12345"}}));
  std::string seen;
  walk_archive(scratch / "a.zip", [&](const Member& member) {
    if (member.path != "skipped") seen += member.path + "=" + member.read(5).value_or("none") + " ";
  });
  EXPECT_EQ(seen, "large=none small=12345 ");
}

}  // namespace
}  // namespace grader
