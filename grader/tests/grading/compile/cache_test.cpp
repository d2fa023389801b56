#include "compile/cache.hpp"

#include <gtest/gtest.h>

namespace grader {
namespace {

// Each of the sixteen shelves holds four entries of 900 bytes.
constexpr std::uint64_t small_capacity = 64000;

TEST(BuildCache, IgnoresADamagedEntry) {
  const TempDir home;
  const BuildCache cache(home.path(), small_capacity);
  cache.store("a1", "library");
  ASSERT_EQ(cache.find("a1"), "library");
  const fs::path entry = cache.folder() / "a/a1";
  const std::string whole = read_file(entry);
  for (const std::string& damaged : {whole.substr(0, whole.size() - 1), whole + "x", {}}) {
    write_file(entry, damaged);
    EXPECT_EQ(cache.find("a1"), std::nullopt);
  }
}

TEST(BuildCache, DropsWhatWasUsedLongestAgo) {
  const TempDir home;
  const BuildCache cache(home.path(), small_capacity);
  const std::string library(900, 'x');
  auto time = fs::file_time_type::clock::now() - std::chrono::hours(9);
  for (const char* key : {"a1", "a2", "a3", "a4"}) {
    cache.store(key, library);
    fs::last_write_time(cache.folder() / "a" / key, time += std::chrono::hours(1));
  }
  ASSERT_TRUE(cache.find("a1"));
  cache.store("a5", library);
  EXPECT_FALSE(cache.find("a2"));
  for (const char* key : {"a1", "a3", "a4", "a5"}) EXPECT_TRUE(cache.find(key)) << key;
}

TEST(BuildCache, TrustsNoFolderThatOthersCanWrite) {
  const TempDir home;
  const BuildCache cache(home.path(), small_capacity);
  cache.store("a1", "library");
  fs::permissions(cache.folder(), fs::perms::all);
  EXPECT_FALSE(BuildCache(home.path(), small_capacity).find("a1"));
}

TEST(BuildCache, DoesNothingWhereItCannotBeMade) {
  const TempDir home;
  write_file(home / "file", "");
  const BuildCache cache(home / "file/below", small_capacity);
  cache.store("a1", "library");
  EXPECT_FALSE(cache.find("a1"));
}

}  // namespace
}  // namespace grader
