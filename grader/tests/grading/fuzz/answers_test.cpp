// Keeps the fuzzer's target honest in every build, with scripts whose outcome is known.

#include "tests/grading/fuzz/answers.hpp"

#include <gtest/gtest.h>

namespace grader {
namespace {

using namespace std::string_literals;

const std::string layout_calls = "\1";
const std::string lending_calls = "\5";

std::string piece(Piece kind, const std::string& body) {
  return std::string{static_cast<char>(kind), static_cast<char>(body.size())} + body;
}

std::string result(const std::string& body = "") { return piece(Piece::frame, "\1" + body); }

std::string thrown(const std::string& type) {
  return piece(Piece::frame,
               "\2\3"s + static_cast<char>(type.size()) + "\0\0\0"s + type + std::string(16, '\0'));
}

testing::AssertionResult fails_with(const std::string& script, const std::string& words) {
  const std::string first = converse(script).at(0);
  if (first.find(words) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << first;
}

TEST(Answers, ThatAreWellFormedAreTaken) {
  const std::string no_arrays = result("\0\0\0\0"s);
  EXPECT_TRUE(converse(layout_calls + no_arrays + no_arrays).empty());
}

TEST(Answers, CannotAskForMoreMemoryThanTheyFill) {
  EXPECT_TRUE(fails_with(layout_calls + result("\xff\xff\xff\x7f"), "longer than its message"));
  EXPECT_TRUE(fails_with(layout_calls + piece(Piece::raw, "\0\0\0\2"s), "wrong length"));
}

TEST(Answers, ReachALentObjectOnlyWhileItIsLent) {
  const std::string keys_of_first_store = piece(Piece::callback, "\5\1");
  const std::string whole_round = result(std::string(8, '\7')) + keys_of_first_store + result() +
                                  result("\0"s) + result("\0\0\0\0"s) + result();
  EXPECT_TRUE(fails_with(lending_calls + whole_round, "script has ended"));
  EXPECT_TRUE(fails_with(lending_calls + whole_round + keys_of_first_store, "no longer does"));
}

TEST(Answers, CannotPassOneKindOfObjectForAnother) {
  EXPECT_TRUE(fails_with(lending_calls + piece(Piece::callback, "\5\2"), "does not exist"));
}

TEST(Answers, AreQuotedAsPlainText) {
  EXPECT_TRUE(fails_with(layout_calls + thrown("odd\x1b\xff"), "An unexpected odd"));
  EXPECT_TRUE(fails_with(layout_calls + piece(Piece::crash_report, "\3\0\0\0\0\0\0\0odd\x1b\xff"s),
                         "AddressSanitizer found odd"));
}

}  // namespace
}  // namespace grader
