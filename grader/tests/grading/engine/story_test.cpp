// The story and the replay of a failure, through the binary.

#include <gtest/gtest.h>

#include <map>

#include "tests/grading/engine/upload.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

struct Told {
  std::size_t edited_line;
  nlohmann::json check;

  nlohmann::json place(std::size_t i) const { return check.at("places").at(i); }
  nlohmann::json replay() const { return nlohmann::json::parse(check.value("replay", "")); }

  // What the viewer draws at the last step: for each array that exists, its cells in use.
  std::map<int, std::map<std::string, std::string>> last_picture() const {
    std::map<int, std::map<std::string, std::string>> arrays;
    const nlohmann::json steps = replay().at("steps");
    for (const nlohmann::json& step : steps) {
      const int id = step.value("array", 0);
      if (step["kind"] == "make") arrays[id] = {};
      if (step["kind"] == "drop") arrays.erase(id);
      const nlohmann::json cells = step.value("cells", nlohmann::json::object());
      for (const auto& cell : cells.items()) {
        arrays.at(id)[cell.key()] = cell.value();
        if (arrays[id][cell.key()].empty()) arrays[id].erase(cell.key());
      }
    }
    return arrays;
  }
};

testing::AssertionResult has_words(const nlohmann::json& text, const std::string& words) {
  return says(text.get<std::string>(), words);
}

Told told_of(const std::string& file, const std::string& text, const std::string& by,
             const std::string& check) {
  const Upload upload("reference");
  const std::size_t line = upload.replace(file, text, by);
  if (check.starts_with("cuckoo_filter")) {
    upload.set_assignment(
        "format: 1\ntitle: Filter\nparts:\n  bloom:\n    title: Bloom\n"
        "    exercises:\n      cuckoo_filter: 5\n");
  }
  return {line, checks_in(upload.grade({"--only", check})).at(0)};
}

TEST(Story, AnEmptiedCellCutsOffAKeyThatASearchThenMisses) {
  const Told told = told_of("probing/probing_table.cpp", "cells_.mark_erased(*cell);",
                            "cells_.clear(*cell);  // </script>", "probing_table.linear_erase");
  EXPECT_EQ(told.place(0)["line"], told.edited_line);
  EXPECT_TRUE(has_words(told.place(0)["role"], "emptied cell"));
  EXPECT_TRUE(has_words(told.place(1)["role"], "stored key"));
  EXPECT_EQ(told.place(2)["role"], "ended the search");
  EXPECT_TRUE(
      has_words(told.check["message"], "cut off when line " + std::to_string(told.edited_line)));
  EXPECT_TRUE(has_words(told.replay()["files"][0]["text"], "</script>"));
  EXPECT_EQ(told.replay()["steps"].back()["line"], told.edited_line);
}

TEST(Story, ALostNodeNamesTheLineThatDestroyedIt) {
  const Told told = told_of("chaining/chained_table.cpp", "node->next = std::move(head);", "",
                            "chained_table.insert_and_find");
  EXPECT_EQ(told.place(0)["line"], told.edited_line + 1);
  EXPECT_TRUE(has_words(told.check["hint"], "std::move"));
  EXPECT_EQ(told.replay()["arrays"][0]["kind"], "chains");
  EXPECT_EQ(told.last_picture().begin()->second.size(), 1U);
}

TEST(Story, AWriteToACopyNamesTheLineThatCopied) {
  const Told told = told_of("cuckoo/cuckoo_table.cpp", "Slots& table = tables_[move % 2]",
                            "Slots table = tables_[move % 2]", "cuckoo_table.insert_and_find");
  EXPECT_EQ(told.place(0)["line"], told.edited_line);
  EXPECT_EQ(told.place(0)["role"], "copied the array");
  EXPECT_EQ(told.last_picture().size(), 2U);
  for (const auto& [id, cells] : told.last_picture()) EXPECT_TRUE(cells.empty());
}

TEST(Story, ADirectoryWithAnotherFunctionNamesTheLineThatMadeIt) {
  const Told told = told_of("fks/fks_table.cpp", "Directory(n, hash)",
                            "Directory(n, source.draw(n))", "fks_table.two_level_absent_keys");
  EXPECT_EQ(told.place(0)["line"], told.edited_line);
  EXPECT_TRUE(has_words(told.check["hint"], "Each call of draw() gives a different function"));
}

TEST(Story, AClearedBitNamesTheLineThatClearedIt) {
  const Told told = told_of("bloom/bloom_filter.cpp", "|= mask(bit)", "= mask(bit)",
                            "bloom_filter.k_hash_positions");
  EXPECT_EQ(told.place(0)["line"], told.edited_line);
  EXPECT_TRUE(has_words(told.place(0)["role"], "back to 0"));
  EXPECT_EQ(told.replay()["arrays"][0]["kind"], "bits");
}

TEST(Story, AFingerprintThatIsNotStoredNamesTheCopyOfItsWord) {
  const Told told =
      told_of("bloom/cuckoo_filter.cpp",
              "std::uint64_t& word =", "std::uint64_t word =", "cuckoo_filter.generated");
  EXPECT_EQ(told.place(0)["line"], told.edited_line);
  EXPECT_TRUE(has_words(told.check["hint"], "without & is a copy"));
}

TEST(Story, ACallThatNeverEndsHasAShortReplay) {
  const Told told = told_of("probing/probing_table.cpp", ".occupied()) ++i;", ".occupied()) i = 0;",
                            "probing_table.linear_insert_and_find");
  EXPECT_EQ(told.check["status"], "timeout");
  const nlohmann::json steps = told.replay()["steps"];
  EXPECT_LT(steps.size(), 300U);
  EXPECT_EQ(steps.at(steps.size() - 3)["line"], told.edited_line);
}

}  // namespace
}  // namespace grader
