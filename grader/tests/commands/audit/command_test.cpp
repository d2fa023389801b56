#include "tests/harness/command.hpp"

#include <gtest/gtest.h>

#include "audit/generated/mutations.hpp"
#include "audit/mutants.hpp"
#include "checking/suite.hpp"
#include "report/json.hpp"

namespace grader {
namespace {

testing::AssertionResult says(const ProgramResult& result, int status, const std::string& words) {
  const std::string text = result.out + result.err;
  if (result.status == status && text.find(words) != std::string::npos) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "status " << result.status << ":\n" << text;
}

TEST(AuditCommand, SaysWhichCheckCaughtAMutant) {
  const ProgramResult result = run_hashlab({"audit", "--only", "fixed_hashes/stops_at_nul"});
  EXPECT_TRUE(says(result, 0, "the XOR treats its text as a C string\n      caught by "));
  EXPECT_TRUE(says(result, 0, "No findings."));
}

TEST(AuditCommand, ASurvivorAndAnUnfairLossAreFindings) {
  const TempDir samples;
  const ExerciseId adversary{"hash_families", "adversary"};
  write_file(samples / "mutants/hash_families/adversary.yaml",
             "format: 1\nmutants:\n  harmless:\n    fault: none\n    wrong_answers: false\n"
             "    edit: \"- Key key = 0;\\n+ Key key = 1;\"\n");
  write_file(samples / "variants/wrong" / adversary.file(), load_mutants(adversary).front().source);

  const ProgramResult result =
      run_hashlab({"audit", "--only", "adversary", "--samples", samples.path()});
  EXPECT_TRUE(says(result, 1, "adversary/harmless survives with full marks"));
  EXPECT_TRUE(says(result, 1, "adversary/wrong is correct, but fails hash_families.adversary."));
}

// At this level a band that ignored it would never be left, and a wrong one too often.
TEST(AuditCommand, RepeatsAtALooseLevelFailNowAndThenWithinTheDerivation) {
  const ProgramResult result =
      run_hashlab({"audit", "--only", "universal/reference", "--seeds", "10", "--level", "0.05"});
  EXPECT_TRUE(says(result, 0, "runs of a check failed"));
  EXPECT_EQ(result.out.find("  0 of ", result.out.find("Repeats")), std::string::npos)
      << result.out;
}

TEST(AuditCommand, RepeatsEveryCheckOnlyIfAskedTo) {
  std::vector<std::string> words{"audit", "--only", "fixed_hashes/reference", "--seeds", "2"};
  const std::string public_check = "fixed_hashes." + checks_of("fixed_hashes").front().name;
  EXPECT_FALSE(says(run_hashlab(words), 0, public_check));
  words.emplace_back("--all-checks");
  EXPECT_TRUE(says(run_hashlab(words), 0, public_check));
}

TEST(AuditCommand, AGeneratedSurvivorNeedsAReason) {
  const TempDir samples;
  const std::string source = R"(#include <hashlab/hash_families/adversary.hpp>
std::vector<hashlab::Key> hashlab::find_colliding_keys(const HashFunction& hash, std::size_t n) {
  std::vector<std::vector<Key>> buckets(hash.range());
  const std::size_t unused = 7;
  if (n == 0) return {};
  for (Key key = 3;; ++key) {
    std::vector<Key>& bucket = buckets[hash(key)];
    bucket.push_back(key);
    if (bucket.size() == n) return bucket;
  }
})";
  write_file(samples / "variants/own/hash_families/adversary.cpp", source);
  std::vector<std::string> words{"audit", "--generate", "--samples", samples.path()};
  const auto choose = [&](const std::string& edit) {
    for (const Mutation& mutation : mutations_of(source)) {
      if (mutation.description.find(edit) == std::string::npos) continue;
      words.insert(words.end(), {"--only", "adversary/own-" + mutation.key});
      return "own-" + mutation.key;
    }
    throw std::logic_error("no mutant has " + edit);
  };
  const std::string harmless = choose("[3 => 4]");
  const std::string wrong = choose("[== => !=]");
  choose("[7 => 8]");
  const ProgramResult first = run_hashlab(words);
  EXPECT_TRUE(says(first, 1, "adversary has 1 survivor with no reason"));

  const std::size_t start = first.out.find("format: 1");
  std::string pasted = first.out.substr(start, first.out.find("\n\n", start) - start);
  ASSERT_NE(pasted.find(harmless), std::string::npos) << first.out;
  const fs::path file = samples / "mutants/hash_families/adversary.survivors.yaml";
  write_file(file, pasted);
  EXPECT_TRUE(says(run_hashlab(words), 2, "say why no check should catch"));
  pasted.insert(pasted.find("\n    mutants"), " Any first key will do.");
  write_file(file, pasted + "\n      " + wrong + "\n      own-00000000  gone\n");
  const ProgramResult second = run_hashlab(words);
  EXPECT_TRUE(says(second, 0, wrong + " is caught by "));
  EXPECT_TRUE(says(second, 0, "adversary/own-00000000 is no longer generated"));
}

TEST(AuditCommand, AMutantCostsNothingOutsideItsOwnExercise) {
  const TempDir folder;
  ASSERT_TRUE(
      says(run_hashlab({"audit", "--only", "universal/always_zero", "--write", folder.path()}), 0,
           "universal/always_zero"));
  const fs::path submission = folder / "universal/always_zero";
  fs::copy(data_dir() / "reference/", submission,
           fs::copy_options::recursive | fs::copy_options::skip_existing);

  const Report report = report_from_json(run_hashlab({"grade", submission, "--json", "-"}).out);
  EXPECT_LT(report.score(), report.max_score());
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      EXPECT_TRUE(check.exercise == "universal" || check.status == Status::passed) << check.id;
    }
  }
}

TEST(AuditCommand, WrongUsageNamesTheCause) {
  EXPECT_TRUE(says(run_hashlab({"audit", "--only", "cukoo"}), 2, "did you mean 'cuckoo'?"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--level", "0.01"}), 2, "needs --seeds"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--seeds", "0"}), 2, "--seeds takes a whole number"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--all-checks"}), 2, "needs --seeds"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--every-mutant"}), 2, "needs --generate"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--generate", "--seeds", "2"}), 2, "cannot both"));
  EXPECT_TRUE(says(run_hashlab({"audit", "--generate", "--only", "adversary/reference-0"}), 2,
                   "did you mean 'adversary/reference"));
  const TempDir empty;
  EXPECT_TRUE(says(run_hashlab({"audit", "--samples", empty.path()}), 2, "has neither"));
}

}  // namespace
}  // namespace grader
