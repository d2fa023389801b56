#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "audit/generated/population.hpp"
#include "audit/generated/reasons.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

std::string without_spaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

// The mutants of one kind, as they would be written with no spaces.
void expect_mutants(const std::string& source, const std::string& kind,
                    const std::vector<std::string>& wanted) {
  std::multiset<std::string> made;
  for (const Mutation& mutation : mutations_of(source)) {
    if (mutation.kind == kind) made.insert(without_spaces(mutation.source));
  }
  std::multiset<std::string> expected;
  for (const std::string& each : wanted) expected.insert(without_spaces(each));
  EXPECT_EQ(made, expected);
}

std::set<std::string> keys_in(const std::vector<Mutation>& mutations) {
  std::set<std::string> keys;
  for (const Mutation& mutation : mutations) keys.insert(mutation.key);
  return keys;
}

TEST(Mutations, ChangeOperatorsButNotTemplatesOrDeclarators) {
  expect_mutants("T f() { A<B<C>>* p = g<D>(a < b); }", "operator",
                 {"T f() { A<B<C>>* p = g<D>(a <= b); }"});
  expect_mutants("T f() { return !a[i % t.size()]; }", "operator",
                 {"T f() { return a[i % t.size()]; }", "T f() { return !a[i]; }"});
  expect_mutants("T f() { return -*p*q; }", "operator", {"T f() { return -*p+q; }"});
}

TEST(Mutations, ChangeConstants) {
  expect_mutants("T f() { g(0, 0.25f); }", "constant",
                 {"T f() { g(1, 0.25f); }", "T f() { g(0, 0.5f); }"});
  expect_mutants("T k = 0x1'0ULL;", "constant", {"T k = 17ULL;", "T k = 15ULL;"});
}

TEST(Mutations, LeaveCommentsTextAndPrintingAlone) {
  EXPECT_TRUE(mutations_of("#if 1 < 2\nT f() { /* a + b; */ std::cerr << 1; // c + d;\n"
                           "return \"1 + \\\" 2\" R\"x(\" + 3)x\"; }")
                  .empty());
}

TEST(Mutations, NarrowTypesAndDropReferencesUnlessAHeaderFixesThem) {
  const std::string fixed = "void f(Key k, T& t) {} struct S { void g(Key k, T& t) override {} ";
  expect_mutants(fixed + "void h(Key k) {} unsigned char c; };", "type",
                 {fixed + "void h(std::uint32_t k) {} unsigned char c; };",
                  fixed + "void h(Key k) {} signed char c; };"});
  expect_mutants(fixed + "void h(T &t) { a & b; } };", "reference",
                 {fixed + "void h(T t) { a & b; } };"});
}

TEST(Mutations, DropStatementsAlsoInLambdas) {
  expect_mutants("T f() { T t = [] { a(); }; if (t) return x; else b(); return y; }", "statement",
                 {"T f() { T t = [] { ; }; if (t) return x; else b(); return y; }",
                  "T f() { T t = [] { a(); }; if (t) ; else b(); return y; }",
                  "T f() { T t = [] { a(); }; if (t) return x; else ; return y; }"});
}

TEST(Mutations, MakeVariablesStaticOrUninitialised) {
  expect_mutants("struct S { S(T t) : a(t), b{t} {} T a; T b; };", "static",
                 {"struct S { S(T t) : b{t} { a = decltype(a)(t); } static inline T a; T b; };",
                  "struct S { S(T t) : a(t) { b = decltype(b){t}; } T a; static inline T b; };"});
  expect_mutants("T f() { T a = 0; const T b = 0; }", "static",
                 {"T f() { static T a = 0; const T b = 0; }"});
  expect_mutants("T f() { T a = 0; }", "initialiser", {"T f() { T a; }"});
}

TEST(Mutations, LeaveLoopsEarly) {
  expect_mutants("T f() { while (a) b(); }", "exit",
                 {"T f() { while (a) { b(); break; } }",
                  "T f() { { int turns_so_far = 0; while (a) { if (++turns_so_far > 1000) break; "
                  "b(); } } }"});
}

TEST(Mutations, StayInsideTheSolutionAndKnowTheirLine) {
  const std::vector<Mutation> made =
      mutations_of("T f() {\n a();\n // SOLUTION\n b(x,\n y);\n // END\n c();\n}\n");
  ASSERT_EQ(made.size(), 1U);
  EXPECT_EQ(made[0].line, 4U);
  EXPECT_EQ(made[0].description, "f: [b(x, y) => ] ;");
  EXPECT_EQ(std::ranges::count(made[0].source, '\n'), 8);
}

TEST(Mutations, KeysDifferAndOutlastEditsElsewhere) {
  const std::string function = "T f() {\n  a = b + 1;\n  a = b + 1;\n  c = d * 2 - e;\n}\n";
  const std::vector<Mutation> before = mutations_of(function);
  EXPECT_EQ(keys_in(before).size(), before.size());
  const std::vector<Mutation> after = mutations_of("T g() {\n  a = b + 1;\n}\n\n" + function);
  EXPECT_TRUE(std::ranges::includes(keys_in(after), keys_in(before)));

  const std::set<std::string> sample = keys_in(fixed_sample(before, 6));
  EXPECT_EQ(sample.size(), 6U);
  for (const std::string& key : keys_in(fixed_sample(after, 6))) {
    EXPECT_EQ(sample.contains(key), keys_in(before).contains(key));
  }
}

TEST(Mutations, AFileThatIsCutShortDoesNoHarm) {
  const std::string whole = read_text(data_dir() / "reference/hash_families/adversary.cpp") +
                            "struct S { S() : a{1} { do x(); while (y); } T operator()(U u); };";
  for (std::size_t length = 0; length < whole.size(); ++length) {
    for (const std::string& part : {whole.substr(0, length), whole.substr(length)}) {
      for (const Mutation& mutation : mutations_of(part)) ASSERT_NE(mutation.source, part);
    }
  }
}

TEST(Population, TakesAllOfTheReferenceAndASampleOfAVariant) {
  const Assignment assignment = load_assignment(default_assignment_file());
  const auto count = [&](const std::string& id, bool every_mutant) {
    return generate_mutants(assignment, {id}, default_samples_dir(), every_mutant).mutants.size();
  };
  EXPECT_EQ(count("chained_table/reference", false), count("chained_table/reference", true));
  EXPECT_EQ(count("chained_table/contest", false), mutants_per_variant);
  EXPECT_GT(count("chained_table/contest", true), mutants_per_variant);
}

TEST(SurvivorsFile, NamesEachMutantOnceAndHasAKnownFormat) {
  const TempDir samples;
  const ExerciseId exercise{"p", "e"};
  const auto load = [&](const std::string& text) {
    write_file(survivors_file(exercise, samples.path()), text);
    return load_excused(exercise, samples.path());
  };
  const std::string rest =
      "survivors:\n  g:\n    reason: why\n    mutants: |\n      a-1  f: x [# => :]\n\n      b-2\n";
  EXPECT_EQ(load("format: 1\n" + rest), (std::set<std::string>{"a-1", "b-2"}));
  EXPECT_THROW(load("format: 2\n" + rest), InputError);
  EXPECT_THROW(load("format: 1\n" + rest + "      a-1\n"), InputError);
}

TEST(SurvivorsFile, ThoseOfEveryExerciseLoad) {
  for (const ExerciseId& exercise : known_exercises()) {
    EXPECT_NO_THROW(load_excused(exercise, default_samples_dir())) << exercise.name;
  }
}

}  // namespace
}  // namespace grader
