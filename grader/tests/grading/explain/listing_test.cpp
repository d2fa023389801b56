#include "explain/listing.hpp"

#include <gtest/gtest.h>

#include <random>

#include "explain/explain.hpp"

namespace grader {
namespace {

std::string never_set_in(const std::string& source) {
  const Listing listing({{"a.cpp", source}});
  std::string names;
  for (const Listing::Line& line : listing.lines()) names += line.never_set;
  return names;
}

std::string counter_with(const std::string& constructor, const std::string& member) {
  return "class Counter {\n" + constructor + "\nvoid add() {\n++count;\n}\n" + member + "\n};\n";
}

TEST(Listing, FindsAVariableThatNothingSets) {
  EXPECT_EQ(never_set_in(counter_with("Counter() {}", "std::size_t count;")), "count");
  EXPECT_EQ(never_set_in("int sum(int n) {\nint total;\ntotal += n;\nreturn total;\n}"), "total");
}

TEST(Listing, AccusesNoVariableThatMayBeSet) {
  for (const std::string& source : {
           counter_with("Counter() {}", "std::size_t count = 0;"),
           counter_with("Counter() {}", "std::size_t count{};"),
           counter_with("Counter() {}", "static inline std::size_t count;"),
           counter_with("Counter() : count(0) {}", "std::size_t count;"),
           counter_with("Counter() {\nthis->count = 0;\n}", "std::size_t count;"),
           counter_with("Counter() {\nreset(count);\n}", "std::size_t count;"),
           counter_with("", "std::size_t count;"),
           std::string("int f() {\nint a, b;\nstd::tie(a, b) = g();\nreturn a + b;\n}"),
           std::string("int f(std::istream& in) {\nint a;\nin >> a;\nreturn a;\n}"),
           std::string("int f() {\nint a[2];\nfor (int& x : a) x = 0;\nreturn *a;\n}"),
       }) {
    EXPECT_EQ(never_set_in(source), "") << source;
  }
}

// Macros can make any run of tokens compile.
TEST(Listing, AnyTextCanBeExplained) {
  const std::vector<std::string> words{
      "{",        "}",   "(", ")", ";", "\n", "\n", "if", "for", "else", "class", "int",
      "operator", "new", "x", ":", "=", "<",  ">",  "[",  "]",   "do",   ",",     "\""};
  std::mt19937 random(1);
  for (int round = 0; round < 1500; ++round) {
    std::string text = "void f() {\n";
    for (int i = 0; i < 60; ++i) text += words[random() % words.size()] + " ";
    Evidence evidence{{{"a.cpp", text + "}"}}, {{"check", false, {{1, 1}, {2, 5}}}}};
    evidence.frames = {{1, {{"a.cpp", 1}}}, {2, {{"a.cpp", 3}, {"b.cpp", 1}}}};
    std::vector<FailedCheck> failures{{"check", {"It failed."}}};
    explain_failures(failures, evidence);
    ASSERT_GT(failures.at(0).worth, 0) << text;
    ASSERT_LE(failures.at(0).failure.places.size(), most_places) << text;
  }
}

}  // namespace
}  // namespace grader
