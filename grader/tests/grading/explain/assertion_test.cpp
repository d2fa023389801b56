// GoogleTest's own words go in, so that a version that changes them is noticed.
#include "checking/assertion.hpp"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

#include <hashlab/table.hpp>

namespace grader {
namespace {

std::string sentence_for(const std::function<void()>& assertion) {
  testing::TestPartResultArray results;
  {
    const testing::ScopedFakeTestPartResultReporter reporter(&results);
    assertion();
  }
  return failed_assertion(results.GetTestPartResult(0).summary()).message;
}

std::optional<hashlab::Value> value_of(int key) {
  return key == 1 ? std::optional<hashlab::Value>(300) : std::nullopt;
}

TEST(FailedAssertion, PutsTheExpectedValueBesideTheActualOne) {
  EXPECT_EQ(sentence_for([] { EXPECT_EQ(value_of(1), 7U); }), "value_of(1) gave 300; expected 7.");
  EXPECT_EQ(sentence_for([] { EXPECT_EQ(value_of(2), 7U); }),
            "value_of(2) gave nothing; expected 7.");
  EXPECT_EQ(sentence_for([] { EXPECT_EQ(value_of(1), std::nullopt); }),
            "value_of(1) gave 300; expected nothing.");
  const auto insertion = hashlab::Insertion::added;
  const std::string text =
      sentence_for([&] { EXPECT_EQ(insertion, hashlab::Insertion::replaced); });
  EXPECT_EQ(text.find("byte object"), std::string::npos) << text;
  EXPECT_TRUE(text.ends_with("replaced.")) << text;
}

TEST(FailedAssertion, KnowsTheOtherKinds) {
  const double rate = 0.5;
  EXPECT_EQ(sentence_for([] { EXPECT_TRUE(value_of(2)) << "key 2"; }),
            "value_of(2) gave false; expected true. The test adds: key 2");
  EXPECT_EQ(sentence_for([&] { EXPECT_NEAR(rate, 0.807, 0.001); }),
            "rate gave 0.5; expected 0.807, to within 0.001.");
  EXPECT_EQ(sentence_for([&] { EXPECT_GT(rate, 1); }),
            "The two sides of (rate) > (1) were 0.5 and 1; expected it to hold.");
  EXPECT_EQ(sentence_for([] { EXPECT_THROW(value_of(1), std::invalid_argument); }),
            "value_of(1) threw nothing; expected std::invalid_argument.");
  EXPECT_EQ(failed_assertion("Something new").message, "Something new");
}

}  // namespace
}  // namespace grader
