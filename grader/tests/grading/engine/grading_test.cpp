// Whole gradings through the binary.

#include <gtest/gtest.h>

#include <algorithm>

#include "config/course.hpp"
#include "tests/grading/engine/upload.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

using nlohmann::json;
using Statuses = std::set<std::string>;

constexpr const char* chained = "chaining/chained_table.cpp";

std::string text_at(const json& report, const std::string& id, const char* field = "message") {
  return checks_in(report, id).at(0).at(field);
}

TEST(Grading, TheReferenceScoresFullMarksAlikeWithAnyJobsAndWithOnly) {
  const Upload upload("reference");
  const json report = upload.grade({"--seed", "7", "--jobs", "3"});
  EXPECT_EQ(report["score"], 100);
  EXPECT_EQ(report["max_score"], 100);
  EXPECT_TRUE(says(upload.printed(), "100/100"));
  EXPECT_LE(std::ranges::count(upload.printed(), '\n'), 50) << upload.printed();
  ASSERT_EQ(report["parts"].size(), 6U);
  const auto has_statistics = [](const json& check) {
    return !check.value("statistics", json()).empty();
  };
  for (const json& part : report["parts"]) {
    EXPECT_TRUE(std::ranges::any_of(checks_in(report, part["id"]), has_statistics)) << part["id"];
  }

  // Each of these runs in other company than before, so no verdict comes from the cache.
  std::vector<std::string> options{"--seed", "7", "--jobs", "1"};
  std::vector<json> sampled;
  std::ranges::copy_if(checks_in(report), std::back_inserter(sampled), has_statistics);
  for (const json& check : sampled) options.insert(options.end(), {"--only", check["id"]});
  EXPECT_EQ(checks_in(upload.grade(options)), sampled);

  const std::string id = "chaining.chained_table.comparisons";
  EXPECT_NE(checks_in(upload.grade({"--seed", "8", "--only", id})), checks_in(report, id));
}

TEST(Grading, TheStubsAreNotImplementedEvenOnceTheyAreEdited) {
  const Upload upload("student");
  EXPECT_EQ(statuses_in(upload.grade()), Statuses{"not_implemented"});
  for (const ExerciseId& exercise : known_exercises()) {
    const fs::path stub = upload.file(exercise.file());
    write_file(stub, read_file(stub) + "int first_steps = 1;\n");
  }
  const json report = upload.grade();
  EXPECT_EQ(report["score"], 0);
  EXPECT_EQ(statuses_in(report), Statuses{"not_implemented"});
  EXPECT_TRUE(says(text_at(report, "chaining.direct_address."), "DirectAddressTable::insert"));
}

TEST(Grading, AFailureCostsItsOwnExerciseAloneAndIsNamed) {
  const Upload upload("reference");
  upload.set_assignment(
      "format: 1\nlimits: {call_seconds: 1}\nparts:\n"
      "  hash_families: {exercises: {fixed_hashes: 1, adversary: 1}}\n"
      "  chaining: {exercises: {direct_address: 1, chained_table: 1}}\n"
      "  cuckoo: {exercises: {cuckoo_table: 1}}\n  bloom: {exercises: {guarded_store: 1}}\n");
  fs::remove(upload.file("hash_families/adversary.cpp"));
  const auto typo = upload.replace("hash_families/fixed_hashes.cpp", "namespace hashlab {",
                                   "namespace hashlab { int int;");
  const auto overflow = upload.replace(
      chained, "++size_;", "size_ += std::make_unique<char[]>(size_ + 1).get()[size_ + 2];");
  upload.replace("cuckoo/cuckoo_table.cpp", "rehash(options_.capacity, {});", "std::exit(0);");
  const auto loop = upload.replace("chaining/direct_address.cpp", "++size_;",
                                   "for (volatile bool on = true; on;) continue;");
  const json report = upload.grade();

  EXPECT_EQ(report["score"], 1);
  EXPECT_EQ(statuses_in(report, "bloom."), Statuses{"passed"});
  const auto expect = [&](const std::string& id, const char* status, const std::string& words) {
    EXPECT_EQ(statuses_in(report, id), Statuses{status}) << id;
    EXPECT_TRUE(says(text_at(report, id), words));
  };
  expect("hash_families.adversary.", "missing", "adversary.cpp");
  expect("hash_families.fixed_hashes.", "build_error", "fixed_hashes.cpp:" + std::to_string(typo));
  expect("chaining.chained_table.", "crashed", "heap-buffer-overflow");
  expect("chaining.chained_table.", "crashed", "chained_table.cpp:" + std::to_string(overflow));
  expect("cuckoo.", "crashed", "exited");
  expect("chaining.direct_address.", "timeout", "direct_address.cpp:" + std::to_string(loop));
  EXPECT_TRUE(says(text_at(report, "chaining.chained_table.insert_and_find"), "In insert("));
  EXPECT_TRUE(says(text_at(report, "chaining.direct_address.insert_and_find"), "In insert("));
}

TEST(Grading, AnUnfinishedEraseKeepsTheMarksForInsertAndFind) {
  const Upload upload("reference");
  for (const char* file : {chained, "probing/probing_table.cpp", "cuckoo/cuckoo_table.cpp"}) {
    upload.replace(file, "bool erase(Key key) override {",
                   "bool erase(Key key) override { todo(\"erase\", key);");
  }
  const json report =
      upload.grade({"--only", "chained_table", "--only", "probing", "--only", "cuckoo"});
  EXPECT_EQ(statuses_in(report), (Statuses{"not_implemented", "passed"}));
  for (const json& part : report["parts"]) {
    EXPECT_GT(part["score"].get<double>(), 0.65 * part["max_score"].get<double>()) << part["id"];
  }
  const auto needs_no_erase = [](const json& check) {
    return check["id"].get<std::string>().ends_with("insert_and_find");
  };
  std::vector<json> kept;
  std::ranges::copy_if(checks_in(report), std::back_inserter(kept), needs_no_erase);
  EXPECT_GE(kept.size(), 3U);
  for (const json& check : kept) EXPECT_EQ(check["status"], "passed") << check["id"];
}

TEST(Grading, AFailureIsShrunkDrawnAndAskedAbout) {
  const Upload upload("reference");
  upload.replace("probing/probing_table.cpp", "cells_.mark_erased(*cell);", "cells_.clear(*cell);");
  const std::string id = "probing.probing_table.linear_churn";
  const json report = upload.grade({"--only", id});
  EXPECT_TRUE(says(text_at(report, id), "After erase("));
  EXPECT_TRUE(says(text_at(report, id, "hint"), "A search stops at an empty cell."));
  EXPECT_TRUE(says(text_at(report, id, "picture"), "(empty)"));
  const std::string code = text_at(report, id, "reproduce");
  EXPECT_LE(std::ranges::count(code, ';'), 5) << code;
}

TEST(Cache, KeepsVerdictsForTheSameFileAndSeedOnly) {
  const Upload upload("reference");
  upload.set_assignment("format: 1\nparts: {chaining: {exercises: {chained_table: 1}}}\n");
  const json first = upload.grade();
  EXPECT_EQ(upload.cache_entries(), 2U) << "a build, and its verdicts";
  EXPECT_EQ(upload.grade(), first);
  EXPECT_EQ(upload.cache_entries(), 2U);
  EXPECT_NE(upload.grade({"--seed", "2"})["parts"], first["parts"]);
  EXPECT_EQ(upload.cache_entries(), 3U);
  upload.replace(chained, "--size_;", "");
  EXPECT_LT(upload.grade()["score"], 1);
}

TEST(Cache, DoesNotKeepAVerdictThatTheClockReached) {
  const Upload upload("reference");
  upload.set_assignment(
      "format: 1\nlimits: {call_seconds: 1}\nparts: {chaining: {exercises: {direct_address: "
      "1}}}\n");
  upload.replace("chaining/direct_address.cpp", "--size_;", "for (;;) sleep(1);");
  upload.replace("chaining/direct_address.cpp", "namespace hashlab {",
                 "#include <unistd.h>\nnamespace hashlab {");
  const json report = upload.grade({"--only", "direct_address.an_erased_key_is_gone"});
  EXPECT_EQ(statuses_in(report), Statuses{"timeout"});
  EXPECT_EQ(upload.cache_entries(), 1U) << "just the build";
}

}  // namespace
}  // namespace grader
