// The outputs that are written piece by piece.
#include <gtest/gtest.h>

#include "batch/folder.hpp"
#include "intake/zip_writer.hpp"
#include "support/digest.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

TEST(Streaming, AZipIsPassedOnAsItGrowsAndEqualsOneMadeInMemory) {
  const std::vector<FileEntry> files{{"Zoë/feedback.html", random_hex(50'000)}, {"b.txt", "b"}};
  std::string bytes;
  ZipWriter zip([&](std::string_view piece) { bytes += piece; });
  for (const FileEntry& file : files) zip.add(file);
  EXPECT_FALSE(bytes.empty());
  zip.finish();
  EXPECT_TRUE(bytes == make_zip(files));
}

TEST(Streaming, AFailureKeepsTheOldFileAndLeavesNoDraft) {
  const TempDir folder;
  BatchFolder::write_streamed(folder / "page", [](const ByteSink& sink) {
    sink("old ");
    sink("page");
  });
  const auto fail_halfway = [](const ByteSink& sink) {
    sink("new");
    throw InputError("no room");
  };
  EXPECT_THROW(BatchFolder::write_streamed(folder / "page", fail_halfway), InputError);
  EXPECT_EQ(read_file(folder / "page"), "old page");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

}  // namespace
}  // namespace grader
