// Ordinary slips in the reference, and what the student reads first.

#include <gtest/gtest.h>

#include <algorithm>

#include "tests/grading/engine/upload.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

constexpr const char* bloom_file = "bloom/bloom_filter.cpp";
constexpr const char* chained_file = "chaining/chained_table.cpp";
constexpr const char* fixed_file = "hash_families/fixed_hashes.cpp";

std::vector<nlohmann::json> ranked_failures(const nlohmann::json& report) {
  std::vector<nlohmann::json> checks = checks_in(report);
  std::erase_if(checks, [](const nlohmann::json& check) { return !check.contains("rank"); });
  std::ranges::sort(checks, {},
                    [](const nlohmann::json& check) { return check["rank"].get<int>(); });
  return checks;
}

std::size_t causes_in(const nlohmann::json& report) {
  return std::ranges::count_if(ranked_failures(report), [](const nlohmann::json& check) {
    return !check.contains("same_cause_as");
  });
}

// Empty if the failure does not name that line.
std::string role_of(std::size_t line, const nlohmann::json& check) {
  for (const nlohmann::json& place : check.value("places", nlohmann::json::array())) {
    if (place["line"] == line) return place["role"];
  }
  return {};
}

struct Slip {
  std::string name;
  std::string file;
  std::string right;
  std::string wrong;
  std::string words;  // of the first failure's message, hint or roles
};

void PrintTo(const Slip& slip, std::ostream* out) { *out << slip.name; }

class Slips : public testing::TestWithParam<Slip> {};

TEST_P(Slips, LeadFirstToTheirCause) {
  const Slip& slip = GetParam();
  const Upload upload("reference");
  const std::size_t line = upload.replace(slip.file, slip.right, slip.wrong);
  const nlohmann::json report = upload.grade({"--only", fs::path(slip.file).stem()});
  const nlohmann::json first = ranked_failures(report).at(0);
  const std::string role = role_of(line, first);
  EXPECT_NE(role, "") << first["places"];
  EXPECT_LE(first["places"].size(), 3U);
  EXPECT_TRUE(says(first.value("message", "") + first.value("hint", "") + role, slip.words));
  EXPECT_EQ(causes_in(report), 1U);
}

INSTANTIATE_TEST_SUITE_P(
    Causes, Slips,
    testing::Values(
        Slip{"copied_parameter", "fks/fks_table.cpp", "fill(Slots& cells", "fill(Slots cells",
             "copy"},
        Slip{"copied_table", "cuckoo/cuckoo_table.cpp", "Slots& table = tables_[move % 2]",
             "Slots table = tables_[move % 2]", "copy"},
        Slip{"second_draw", "fks/fks_table.cpp", "Directory(n, hash)",
             "Directory(n, source.draw(n))", "a different function"},
        Slip{"assignment_for_or", bloom_file, "|= mask(bit)", "= mask(bit)",
             "keeps all the others"},
        Slip{"lost_brackets", bloom_file, "(words_[bit / word_bits] & mask(bit)) == 0",
             "words_[bit / word_bits] & mask(bit) == 0", "The compiler warns"},
        Slip{"unset_member", chained_file, "size_ = 0;", "size_;", "size_ with no initial value"},
        Slip{"unset_local", "hash_families/independent.cpp", "std::uint64_t hash = 0;",
             "std::uint64_t hash;", "hash with no initial value"},
        Slip{"swapped_arguments", "hash_families/universal.cpp", "<CarterWegmanFamily>(p, m)",
             "<CarterWegmanFamily>(m, p)", "changed places"}),
    [](const auto& test) { return test.param.name; });

TEST(Causes, ASanitizersFindingNamesTheUseTheReleaseAndTheAllocation) {
  const Upload upload("reference");
  const std::size_t made =
      upload.replace(chained_file, "push(std::make_unique", "push(std::make_unique");
  const std::size_t line =
      upload.replace(chained_file, "*link = std::move((*link)->next);",
                     "Node* node = link->get(); link->reset();\n*link = std::move(node->next);");
  const nlohmann::json report = upload.grade(
      {"--only", "chained_table.erase,chained_table.any_node_of_a_list_can_be_erased"});
  ASSERT_EQ(ranked_failures(report).size(), 2U);
  for (const nlohmann::json& failure : ranked_failures(report)) {
    EXPECT_EQ(role_of(line + 1, failure), "used the memory");
    EXPECT_EQ(role_of(line, failure), "released the memory");
    EXPECT_EQ(role_of(made, failure), "allocated the memory");
  }
}

TEST(Causes, AMissingMoveGetsAPlainHint) {
  const Upload upload("reference");
  const std::size_t line =
      upload.replace(chained_file, "node->next = std::move(head);", "node->next = head;");
  const nlohmann::json report = upload.grade({"--only", "chained_table"});
  const nlohmann::json first = ranked_failures(report).at(0);
  EXPECT_TRUE(says(first.value("hint", ""), "std::move"));
  EXPECT_EQ(role_of(line, first), "does not compile");
  EXPECT_EQ(causes_in(report), 1U);
}

TEST(Causes, TwoMistakesAreNotFoldedIntoOne) {
  const Upload upload("reference");
  const std::size_t sum = upload.replace(fixed_file, "sum += byte", "sum -= byte");
  const std::size_t parity = upload.replace(fixed_file, "parity ^= byte", "parity |= byte");
  const nlohmann::json report = upload.grade({"--only", "fixed_hashes"});
  const nlohmann::json of_sum =
      checks_in(report, "hash_families.fixed_hashes.anagrams_collide_under_the_sum").at(0);
  const nlohmann::json of_xor =
      checks_in(report, "hash_families.fixed_hashes.anagrams_collide_under_xor").at(0);
  EXPECT_NE(role_of(sum, of_sum), "");
  EXPECT_NE(role_of(parity, of_xor), "");
  EXPECT_NE(of_sum.value("same_cause_as", of_sum["id"]),
            of_xor.value("same_cause_as", of_xor["id"]));
  EXPECT_TRUE(says(of_xor.value("message", ""), "xor_hash(word, 101) gave 26; expected 24."));
}

TEST(Causes, AWarningIsShownOnlyBesideAFailure) {
  const Upload upload("reference");
  const std::size_t line =
      upload.replace(fixed_file, "return key % m;", "if (key & 1 == 2) return 0;\nreturn key % m;");
  const nlohmann::json right = upload.grade({"--only", "fixed_hashes"});
  EXPECT_EQ(right["score"], right["max_score"]);
  EXPECT_FALSE(right.contains("warnings"));

  upload.replace(fixed_file, "sum += byte", "sum -= byte");
  // The second time, with another seed, the build comes from the cache.
  for (const char* seed : {"1", "2"}) {
    const nlohmann::json wrong = upload.grade({"--only", "fixed_hashes", "--seed", seed});
    EXPECT_EQ(wrong.at("warnings").at(0)["place"]["line"], line);
    EXPECT_FALSE(says(ranked_failures(wrong).at(0).value("hint", ""), "compiler"));
  }
}

TEST(Causes, APublicFailureOwesNothingToChecksThatAreHidden) {
  const Upload upload("reference");
  upload.replace(fixed_file, "sum += byte", "sum -= byte");
  upload.set_assignment(
      "format: 1\ntitle: Hidden\nvisibility: hidden\n"
      "parts:\n  hash_families:\n    title: Functions\n    exercises: {fixed_hashes: 10}\n");
  const nlohmann::json report = upload.grade();
  std::vector<std::string> options;
  for (const nlohmann::json& check : checks_in(report)) {
    if (check["public"] == true) options.insert(options.end(), {"--only", check["id"]});
  }
  nlohmann::json alone = ranked_failures(upload.grade(options)).at(0);
  nlohmann::json among_all = checks_in(report, alone["id"]).at(0);
  EXPECT_FALSE(alone["places"].empty());
  alone.erase("rank");
  among_all.erase("rank");
  EXPECT_EQ(alone, among_all);
}

}  // namespace
}  // namespace grader
