#include "config/assignment.hpp"

#include <gtest/gtest.h>

#include <random>

#include "support/encoding.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// Never edit it to suit the code: it stands for the files of format 1 that instructors have saved.
const std::string every_key = R"(format: 1
title: "Hachage: série 3"
seed: 007
visibility: after_due_date
feedback: hint
limits:
  call_seconds: 1.5
  memory_mb: 128
  output_mb: 2
  compile_seconds: 20
  compile_memory_mb: 500
  total_seconds: 100
late: {percent_per_day: 12.5, max_percent: 50, grace_minutes: 15}
rate_limit: {submissions: 3, hours: 6}
parts:
  fks:
    exercises:
      fks_table: 0.1
  bloom:
    title: Filters
    visibility: hidden
    exercises:
      guarded_store: 0.2
      bloom_filter: {points: 5, extra_credit: true, visibility: visible, feedback: verdict}
)";

const std::string one_part = "parts:\n  fks:\n    exercises:\n      fks_table: 15\n";

std::string complaint_about(const std::string& text) {
  try {
    parse_assignment(text, "a.yaml");
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(DefaultAssignment, HasElevenExercisesInSixPartsWorthAHundred) {
  const Assignment assignment = load_assignment(default_assignment_file());
  std::vector<std::string> parts;
  parts.reserve(assignment.parts.size());
  for (const PartPlan& part : assignment.parts) parts.push_back(part.id);
  EXPECT_EQ(parts, (std::vector<std::string>{"hash_families", "chaining", "probing", "fks",
                                             "cuckoo", "bloom"}));
  EXPECT_EQ(assignment.exercise_ids().size(), 11U);
  EXPECT_EQ(assignment.max_score(), 100);
  EXPECT_FALSE(assignment.seed || assignment.late || assignment.rate_limit);
}

TEST(OneWeek, HasFewerPartsAndOtherWeights) {
  const Assignment week = load_assignment(data_dir() / "grader/assignments/one-week.yaml");
  EXPECT_EQ(week.parts.size(), 2U);
  EXPECT_EQ(week.max_score(), 40);
}

TEST(AssignmentFile, EveryKeyReachesItsField) {
  const Assignment read = parse_assignment(every_key, "a.yaml");
  EXPECT_EQ(read.title, "Hachage: série 3");
  EXPECT_EQ(read.seed, "007");
  const Limits& limits = read.limits;
  EXPECT_EQ(std::tuple(limits.call_seconds, limits.memory_mb, limits.output_mb,
                       limits.compile_seconds, limits.compile_memory_mb, limits.total_seconds),
            std::tuple(1.5, 128U, 2U, 20.0, 500U, 100.0));
  const LatePolicy late = read.late.value_or(LatePolicy{});
  EXPECT_EQ(std::tuple(late.percent_per_day, late.max_percent, late.grace_minutes),
            std::tuple(12.5, 50.0, 15.0));
  const RateLimit rate = read.rate_limit.value_or(RateLimit{});
  EXPECT_EQ(std::tuple(rate.submissions, rate.hours), std::tuple(3U, 6.0));
  EXPECT_EQ(read.parts.at(1).title, "Filters");
  EXPECT_EQ(read.max_score(), 0.3) << "extra credit is left out, and the sum is exact";
}

TEST(AssignmentFile, TheNearestLevelSetsVisibilityAndFeedback) {
  std::vector<std::tuple<std::string, Visibility, Feedback, bool>> found;
  for (const ExercisePlan& plan : parse_assignment(every_key, "a.yaml").exercises()) {
    found.emplace_back(plan.id.name, plan.visibility, plan.feedback, plan.extra_credit);
  }
  EXPECT_EQ(found, (decltype(found){
                       {"fks_table", Visibility::after_due_date, Feedback::hint, false},
                       {"guarded_store", Visibility::hidden, Feedback::hint, false},
                       {"bloom_filter", Visibility::visible, Feedback::verdict, true},
                   }));
}

TEST(AssignmentFile, ReadsTheSameHoweverItWasSaved) {
  std::string crlf;
  for (const char byte : every_key) crlf += byte == '\n' ? "\r\n" : std::string(1, byte);
  for (const Encoding encoding :
       {Encoding{Charset::utf8, true}, Encoding{Charset::utf16le, true},
        Encoding{Charset::utf16be, true}, Encoding{Charset::windows1252, false}}) {
    EXPECT_EQ(parse_assignment(from_utf8(crlf, encoding).value_or(""), "a.yaml").text, every_key);
  }
  EXPECT_EQ(complaint_about("---\nformat:\t1 \n\t\n\t# a note\n" + one_part + "...\n"), "accepted");
  EXPECT_EQ(complaint_about("format: 1\n# " + std::string(20, '\xB7') + "\n" + one_part),
            "accepted");
}

TEST(AssignmentFile, AMistakeIsNamedWithItsLine) {
  const std::string start = "format: 1\n";
  const std::string fks = start + "parts:\n  fks:\n    exercises:\n";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "1: the file must hold lines of the form 'key: value', but is empty"},
      {one_part, "1: add the line 'format: 1'"},
      {start, "1: the file lacks the key 'parts'"},
      {"novelty: 1\nformat: 2\n", "2: this file has format 2, and needs a newer hashlab"},
      {start + "titel: x\n", "2: unknown key 'titel'; did you mean 'title'?"},
      {start + "limits:\n  memory: 9\n", "3: unknown key 'memory'; did you mean 'memory_mb'?"},
      {start + "limits:\n  memory_mb: 256MB\n", "3: 'memory_mb' must hold a whole number from 64"},
      {start + "limits:\n  memory_mb: 99.5\n", "3: 'memory_mb' must hold a whole number"},
      {start + "seed: 1\n\nseed: 2\n", "4: 'seed' is repeated; it is also on line 2"},
      {start + "seed:\n" + one_part, "2: 'seed' must hold one line of text"},
      {start + one_part + "seed: \"a\nlate: {}\n", "6: a quotation mark is not closed"},
      {start + "title: a: b\n", "2: this is not valid YAML"},
      {start + "parts:\n\tfks:\n", "3: this line is indented with a tab"},
      {start + "parts:\n\u00a0\u00a0fks:\n", "3: this line is indented with no-break spaces"},
      {start + "title:\u00a0x\n", "2: a no-break space follows the colon"},
      {"```yaml\n" + start + one_part + "```\n", "1: this line is a Markdown code fence"},
      {start + "title: \u00e9t\u00e9\nseed: caf\xE9\n", "3: the file seems to mix UTF-8"},
      {start + "title: \xF5\xE5\xF8\xE8\xF0\n", "2: this line seems to be neither UTF-8 nor"},
      {start + one_part + "---\nseed: 1\n", "7: a second YAML document starts here"},
      {" " + start + one_part, "2: a second YAML document starts here"},
      {",", "1: this is not valid YAML"},
      {start + "parts: " + std::string(20000, '['), "2: this is not valid YAML"},
      {std::string("PK\3\4\0\0 a zip file, and not text", 31), "1: this is not a text file"},
      {start + "parts: [fks]\n",
       "2: 'parts' must hold lines of the form 'key: value', but holds a"},
      {start + "parts:\n  cukoo: {}\n", "3: unknown key 'cukoo'; did you mean 'cuckoo'?"},
      {start + "late:\n  grace_minutes: 5\n", "2: 'late' lacks the key 'percent_per_day'"},
      {start + "rate_limit: {submissions: 0}\n",
       "2: 'submissions' must hold a whole number from 1"},
      {start + "feedback: hints\n" + one_part,
       "2: 'feedback' must be one of verdict, hint, reproduction, not 'hints'; did you mean "
       "'hint'"},
      {fks + "      fks_tabel: 1\n", "5: unknown exercise 'fks_tabel'; did you mean 'fks_table'?"},
      {fks + "      adversary: 1\n", "5: 'adversary' belongs to the part 'hash_families'"},
      {fks + "      fks_table: 1\n      fks_table: 2\n", "6: 'fks_table' is repeated"},
      {fks + "      fks_table: -1\n",
       "5: 'fks_table' must hold a number from 0 to 1000, but holds"},
      {fks + "      fks_table: nan\n", "5: 'fks_table' must hold a number"},
      {fks + "      fks_table: 2,5\n", "5: 'fks_table' must hold a number"},
      {fks + "      fks_table: 0.125\n", "5: points may have at most two decimals"},
      {fks + "      fks_table: {points: 1, extra_credit: maybe}\n", "5: 'extra_credit' must hold"},
      {fks + "      fks_table: 0\n", "2: no exercise carries points"},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(complaint_about(text).substr(0, expected.size() + 7), "a.yaml:" + expected);
  }
}

TEST(AssignmentFile, AnyDamageIsAcceptedOrNamedWithALine) {
  const std::string marks = ":-,[]{}&*!|>'\"%?# \n\t0a";
  std::mt19937 random(1);
  for (int trial = 0; trial < 500; ++trial) {
    std::string text = every_key;
    for (int edit = 0; edit < 2; ++edit) {
      const std::size_t position = random() % text.size();
      const std::size_t removed = random() % 3;
      text.replace(position, removed, 1, marks[random() % marks.size()]);
    }
    const std::string complaint = complaint_about(text);
    EXPECT_TRUE(complaint == "accepted" ||
                (complaint.starts_with("a.yaml:") && complaint[7] >= '1' && complaint[7] <= '9'))
        << complaint << "\n"
        << text;
  }
}

TEST(AssignmentFile, WhatIsNoAssignmentFileIsRefusedWithTheCause) {
  const TempDir folder;
  for (const auto& [path, cause] :
       std::vector<std::pair<fs::path, std::string>>{{folder / "none.yaml", "No such file"},
                                                     {folder.path(), "Is a directory"},
                                                     {"/dev/zero", "too large"}}) {
    try {
      load_assignment(path);
      ADD_FAILURE() << path << " was accepted";
    } catch (const InputError& error) {
      EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
    }
  }
}

TEST(AssignmentFile, ASeedCanBeAddedToAnyLayout) {
  for (const std::string& text :
       {"format: 1\ntitle: 'null'\n" + one_part + "...",
        std::string("{format: 1, title: 'null', parts: {fks: {exercises: {fks_table: 15}}}}")}) {
    const Assignment seeded = parse_assignment(
        text_with(parse_assignment(text, "a.yaml").text, "seed", "00e1"), "b.yaml");
    EXPECT_EQ(seeded.seed, "00e1");
    EXPECT_EQ(seeded.title, "null");
    EXPECT_EQ(seeded.max_score(), 15);
  }
}

}  // namespace
}  // namespace grader
