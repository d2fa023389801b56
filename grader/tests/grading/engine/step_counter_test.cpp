// The step counter, undefined behaviour and uninitialised memory, through the binary.

#include <gtest/gtest.h>

#include "tests/grading/engine/upload.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

constexpr const char* direct_file = "chaining/direct_address.cpp";

struct Edited {
  std::string line;  // as a report names it
  nlohmann::json report;

  std::string text(const char* field) const { return checks_in(report).at(0).value(field, ""); }
  std::string status() const { return text("status"); }
};

// Grades one check of the direct-address table, with `code` run whenever a key is added.
Edited with_code(const std::string& code, const std::string& check) {
  const Upload upload("reference");
  upload.replace(direct_file, "namespace hashlab {",
                 "#include <cstring>\n#include <iostream>\nnamespace hashlab {");
  const std::size_t line = upload.replace(direct_file, "++size_;", "++size_; " + code);
  return {std::string(direct_file) + ":" + std::to_string(line),
          upload.grade({"--only", "direct_address." + check})};
}

TEST(StepCounter, EndsAnyLoopWithoutTheClockAndNamesItsLine) {
  for (const char* loop : {"while (true) {}", "for (volatile int turn = 0;;) turn = 1;",
                           "for (;;) try { cells_[0].empty(); } catch (...) {}",
                           "for (std::vector<char> big(1 << 20);;) std::memset(big.data(), size_, "
                           "big.size() - key);"}) {
    const Edited edited = with_code(loop, "insert_and_find");
    EXPECT_EQ(edited.status(), "timeout") << loop;
    EXPECT_TRUE(says(edited.text("message"), "more steps")) << loop;
    EXPECT_TRUE(says(edited.text("message"), edited.line)) << loop;
    EXPECT_EQ(edited.report.value("staff_notes", nlohmann::json::array()).size(), 0U) << loop;
  }
}

TEST(StepCounter, AHangIsReportedAlikeAloneAndAfterOtherChecks) {
  const Upload upload("reference");
  upload.replace(direct_file, "--size_;", "while (true) {}");
  const std::string id = "chaining.direct_address.load_limit";
  const auto alone = checks_in(upload.grade({"--only", id}));
  EXPECT_EQ(alone.at(0)["status"], "timeout");
  const auto among_all = checks_in(upload.grade({"--only", "direct_address"}), id);
  // Its rank, and the lines that are suspected after the first, come from comparing the checks.
  for (const char* field : {"status", "score", "message", "hint", "picture", "reproduce"}) {
    EXPECT_EQ(among_all.at(0).value(field, nlohmann::json()),
              alone.at(0).value(field, nlohmann::json()))
        << field;
  }
  EXPECT_EQ(among_all.at(0).at("places").at(0), alone.at(0).at("places").at(0));
}

// At large sizes a check of scale forgives a stack that overflows.
TEST(StepCounter, EndlessRecursionIsNotForgivenAtASmallSize) {
  const Upload upload("reference");
  upload.replace("hash_families/adversary.cpp", "if (n == 0) return {};",
                 "if (n > 0) return {find_colliding_keys(hash, n).at(0)};");
  const auto checks = checks_in(upload.grade({"--only", "adversary.scale"}));
  EXPECT_EQ(checks.at(0)["status"], "crashed");
}

TEST(StepCounter, WorkOutsideTheCellsCostsOnlyTheCheckOfCost) {
  for (const char* work :
       {"volatile char sum = 0; for (auto i = cells_.size(); i > 0; --i) sum = 1;",
        "static char flags[1 << 18]; std::memset(flags, key, cells_.size()); "
        "if (flags[key] == 1) std::cout << 1;"}) {
    const Edited cost = with_code(work, "cost");
    EXPECT_TRUE(says(cost.text("message"), "expected constant time")) << work;
    EXPECT_TRUE(says(cost.text("message"), cost.line)) << work;
    EXPECT_EQ(with_code(work, "scale").status(), "passed") << work;
  }
}

TEST(StepCounter, DebugPrintingDoesNoHarmInALongRun) {
  const std::string print = R"(std::printf("%999d", 1); std::cerr << std::string(999, '.');)";
  EXPECT_EQ(with_code(print, "scale").status(), "passed");
}

TEST(UndefinedBehaviour, IsNamedWithItsLine) {
  for (const auto& [code, words] :
       {std::pair{"volatile auto bit = 1U << (key + 32);", "too large for 32-bit type"},
        {"volatile int sum = 2147483647 + static_cast<int>(size_);", "integer overflow"},
        {"volatile int word = *reinterpret_cast<int*>(reinterpret_cast<char*>(this) + size_);",
         "isaligned address"}}) {
    const Edited edited = with_code(code, "insert_and_find");
    EXPECT_EQ(edited.status(), "crashed") << code;
    EXPECT_TRUE(says(edited.text("message"), words));
    EXPECT_TRUE(says(edited.text("message"), edited.line));
  }
}

TEST(UninitialisedMemory, IsFoundOnTheHeapAndInLocalArrays) {
  for (const std::string flags :
       {"const std::unique_ptr<char[]> flags(new char[9000]);", "char flags[9000];"}) {
    const Edited edited = with_code(
        flags + " flags[key % 4] = 0; if (flags[8000 + value % 4] == 1) ++size_;", "generated");
    EXPECT_EQ(edited.status(), "failed") << flags;
    EXPECT_TRUE(says(edited.text("hint"), "held the byte 0x01"));
  }
}

TEST(UninitialisedMemory, ALocalVariableIsNotTakenForZero) {
  const Upload upload("reference");
  upload.replace("hash_families/independent.cpp", "std::uint64_t hash = 0;", "std::uint64_t hash;");
  const nlohmann::json report = upload.grade({"--only", "independent"});
  EXPECT_LT(report["score"], 0.9 * report["max_score"].get<double>());
}

}  // namespace
}  // namespace grader
