#include "support/encoding.hpp"

#include <gtest/gtest.h>

#include <random>

#include "support/text.hpp"

namespace grader {
namespace {

using namespace std::string_literals;

TEST(Encoding, ReadsEachFormOfTheSameText) {
  for (const std::string& bytes : {
           "aé€b"s,
           "\xEF\xBB\xBF"s + "aé€b",
           "a\xE9\x80"s + "b",
           "\xFF\xFE"s + "a\0\xE9\0\xAC\x20"s + "b\0"s,
           "\xFE\xFF\0a\0\xE9\x20\xAC\0b"s,
           "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\xAC\x20\0\0b\0\0\0"s,
           "a\0\xE9\0\xAC\x20"s + "b\0"s,
           "\0a\0\xE9\x20\xAC\0b"s,
       }) {
    EXPECT_EQ(to_utf8(bytes), "aé€b") << testing::PrintToString(bytes);
    EXPECT_EQ(from_utf8("aé€b", detect_encoding(bytes)), bytes);
  }
}

TEST(Encoding, JoinsSurrogatePairsAndReplacesLoneOnes) {
  EXPECT_EQ(to_utf8("\xFF\xFE\x3D\xD8\x00\xDE"s), "\U0001F600");
  EXPECT_EQ(to_utf8("\xFF\xFE\x3D\xD8z\0"s), "\uFFFDz");
}

TEST(Encoding, Windows1252KeepsEveryByteButNotEveryCharacter) {
  std::string bytes;
  for (int byte = 1; byte < 256; ++byte) bytes += static_cast<char>(byte);
  EXPECT_EQ(from_utf8(to_utf8(bytes), {Charset::windows1252}), bytes);
  EXPECT_EQ(from_utf8("Łukasz", {Charset::windows1252}), std::nullopt);
}

TEST(Encoding, AnyBytesBecomeValidUtf8) {
  std::mt19937 random(1);
  for (const std::string& mark : {""s, "\xEF\xBB\xBF"s, "\xFF\xFE"s, "\0\0\xFE\xFF"s}) {
    for (int trial = 0; trial < 300; ++trial) {
      std::string bytes = mark;
      for (auto left = random() % 20; left > 0; --left) bytes += static_cast<char>(random());
      EXPECT_TRUE(is_utf8(to_utf8(bytes))) << testing::PrintToString(bytes);
    }
  }
}

TEST(Encoding, EveryLineEndBecomesOneLineFeed) {
  EXPECT_EQ(to_lf("a\r\nb\rc\nd\r\r\ne\r\n\r\n"), "a\nb\nc\nd\ne\n\n");
}

}  // namespace
}  // namespace grader
