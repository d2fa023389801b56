#include "audit/mutants.hpp"

#include <gtest/gtest.h>

#include <map>

#include "audit/edit.hpp"
#include "audit/samples.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

template <typename Action>
void expect_refusal(const Action& action, const std::string& words) {
  try {
    action();
    ADD_FAILURE() << "nothing was refused; expected: " << words;
  } catch (const InputError& error) {
    EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
  }
}

std::vector<Mutant> adversary_mutants(const std::string& bytes) {
  const TempDir folder;
  write_file(folder / "mutants/hash_families/adversary.yaml", bytes);
  return load_mutants({"hash_families", "adversary"}, folder.path());
}

const std::string one_mutant = R"(format: 1
mutants:
  starts_late:
    fault: it starts at 1
    wrong_answers: false
    edit: |
      - Key key = 0;
      + Key key = 1;
)";

TEST(Edit, RemovesAddsAndKeepsLines) {
  EXPECT_EQ(apply_edit("a(); b(); c();", "- b();\n+ x();"), "a(); x(); c();");
  EXPECT_EQ(apply_edit("a(); b();", "= a();\n+ x();\n\n- b();"), "a();\nx(); ");
}

TEST(Edit, SurvivesReformatting) {
  EXPECT_EQ(apply_edit("f(a,\n    b);", "- a, b\n+ c"), "f(c);");
  EXPECT_EQ(apply_edit("f(a, b);", "- a,\n-   b\n+ c"), "f(c);");
}

TEST(Edit, MustMatchExactlyOnce) {
  expect_refusal([] { apply_edit("a a", "- a"); }, "matches 2 times");
  expect_refusal([] { apply_edit("ab", "- a b"); }, "matches 0 times");
  expect_refusal([] { apply_edit("a", "+ b"); }, "needs a - or = line");
  expect_refusal([] { apply_edit("a", "a"); }, "must start with -, + or =");
}

TEST(MutantFile, GivesTheEditedReference) {
  const std::vector<Mutant> mutants = adversary_mutants(one_mutant + R"(
  later_still:
    impostor: it starts at 2
    imitates: a.b, c.d
    wrong_answers: true
    on_top_of: starts_late
    edit: "- = 1;\n+ = 2;"
  other_file:
    constant: another exercise
    wrong_answers: true
    based_on: fixed_hashes
    edit: "- key % m\n+ 0"
)");
  ASSERT_EQ(mutants.size(), 3U);
  EXPECT_NE(mutants[0].source.find("for (Key key = 1;; ++key)"), std::string::npos);
  EXPECT_NE(mutants[1].source.find("for (Key key = 2;; ++key)"), std::string::npos);
  EXPECT_EQ(mutants[1].kind, Mutant::Kind::impostor);
  EXPECT_EQ(mutants[1].imitates, (std::vector<std::string>{"a.b", "c.d"}));
  EXPECT_NE(mutants[2].source.find("polynomial_hash"), std::string::npos);
}

TEST(MutantFile, ReadsTheSameHoweverItWasSaved) {
  std::string windows;
  for (const std::string& line : split_lines(one_mutant)) windows += line + "  \r\n";
  for (const Charset charset : {Charset::utf8, Charset::utf16le}) {
    EXPECT_EQ(adversary_mutants(from_utf8(windows, {charset, true}).value_or("")).at(0).source,
              adversary_mutants(one_mutant).at(0).source);
  }
}

TEST(MutantFile, MistakesAreNamedWithTheirLine) {
  const std::map<std::string, std::string> mistakes{
      {"- format: 1\n+ format: 2", "adversary.yaml:1: this hashlab reads mutants of format 1"},
      {"- fault:\n+ fualt:", "adversary.yaml:4: unknown key 'fualt'; did you mean 'fault'?"},
      {"- fault: it starts at 1", "just one of"},
      {"- starts_late\n+ ../late", "may hold only"},
      {"- = 0;\n+ = 7;", "adversary.yaml:6: starts_late: 'Key key = 7;' must match once"},
      {"- = 1;\n+ = 0;", "the edit changes nothing"},
  };
  for (const auto& mistake : mistakes) {
    expect_refusal([&] { adversary_mutants(apply_edit(one_mutant, mistake.first)); },
                   mistake.second);
  }
  expect_refusal([] { adversary_mutants(one_mutant + "    on_top_of: starts_late\n"); },
                 "must name an earlier mutant");
}

TEST(ShippedSamples, CoverEveryCoreExercise) {
  const Assignment assignment = load_assignment(default_assignment_file());
  std::map<std::string, int> correct;
  std::map<std::string, int> constant;
  int mutants = 0;
  for (const Sample& sample : choose_samples(assignment)) {
    ++(sample.mutant ? mutants : correct[sample.exercise.name]);
    if (sample.mutant && sample.mutant->kind == Mutant::Kind::constant) {
      ++constant[sample.exercise.name];
    }
  }
  EXPECT_GE(mutants, 90);
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    EXPECT_GE(correct[exercise.name], 4) << exercise.name;
    EXPECT_GE(constant[exercise.name], 1) << exercise.name;
  }
}

}  // namespace
}  // namespace grader
