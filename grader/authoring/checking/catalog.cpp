#include "checking/catalog.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "support/text.hpp"

namespace grader {
namespace {

struct Registry {
  std::vector<Check> built_in_hidden;
  std::vector<Check> of_the_course;
  std::set<const testing::TestInfo*> tests_of_the_course;
  std::set<std::pair<std::string, bool>> withdrawn;
  // Where add_check() puts its checks while a course is being loaded.
  std::vector<Check>* loading = nullptr;
};

Registry& registry() {
  static Registry one;
  return one;
}

std::vector<const testing::TestInfo*> googletest_tests() {
  std::vector<const testing::TestInfo*> tests;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    for (int j = 0; j < suite.total_test_count(); ++j) tests.push_back(suite.GetTestInfo(j));
  }
  return tests;
}

// As GoogleTest decides it: the mark may also follow the prefix of an instantiation.
bool is_disabled(const std::string& name) {
  return ("/" + name).find("/DISABLED_") != std::string::npos;
}

bool is_disabled(const testing::TestInfo& test) {
  return is_disabled(test.test_suite_name()) || is_disabled(test.name());
}

// "popsTheLeast" and "pops_the_least" both give "pops the least".
std::string as_words(const std::string& name) {
  std::string words;
  const bool has_underscores = name.find('_') != std::string::npos;
  for (const char letter : name) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool begins_a_word = !has_underscores && std::isupper(byte) != 0;
    if (begins_a_word && !words.empty()) words += ' ';
    words += letter == '_' ? ' ' : begins_a_word ? static_cast<char>(std::tolower(byte)) : letter;
  }
  return words;
}

}  // namespace

bool add_check(CheckSpec spec, std::function<void()> body, const char* file, int line) {
  if (is_disabled(spec.name)) return true;
  Registry& all = registry();
  if (all.loading != nullptr) spec.place = fmt::format("{}:{}", file, line);
  (all.loading != nullptr ? *all.loading : all.built_in_hidden)
      .push_back({std::move(spec), std::move(body)});
  return true;
}

CheckSpec spec_of(const testing::TestInfo& test, const std::string& exercise, bool is_public) {
  const std::string suite = test.test_suite_name();
  const std::string own_name = test.name();
  std::string name = suite == exercise ? own_name : suite + "_" + own_name;
  std::ranges::replace(name, '/', '_');

  std::string title = as_words(own_name.substr(0, own_name.find('/')));
  constexpr std::size_t longest_parameter = 40;
  for (const char* parameter : {test.value_param(), test.type_param()}) {
    // GoogleTest prints what it cannot read as bytes, and a pointer with its address.
    const std::string text = parameter == nullptr ? "" : parameter;
    if (text.empty() || text.find("-byte object") != std::string::npos ||
        text.find("0x") != std::string::npos) {
      continue;
    }
    title += ", with " + printable(text, longest_parameter);
  }
  CheckSpec spec{.exercise = exercise, .name = name, .title = title, .is_public = is_public};
  if (is_public && (suite != exercise || name != own_name)) spec.kit_test = suite + "." + own_name;
  return spec;
}

std::vector<Check> catalog_of(const std::string& exercise) {
  const Registry& all = registry();
  std::vector<Check> checks;
  for (const testing::TestInfo* test : googletest_tests()) {
    if (test->test_suite_name() != exercise || is_disabled(*test)) continue;
    if (all.tests_of_the_course.contains(test)) continue;
    checks.push_back({.spec = spec_of(*test, exercise, true), .test = test});
  }
  std::ranges::copy_if(all.built_in_hidden, std::back_inserter(checks),
                       [&](const Check& check) { return check.spec.exercise == exercise; });
  std::erase_if(checks, [&](const Check& check) {
    return all.withdrawn.contains({exercise, check.spec.is_public});
  });
  for (const Check& added : all.of_the_course) {
    if (added.spec.exercise != exercise) continue;
    const auto old = std::ranges::find_if(
        checks, [&](const Check& check) { return check.spec.name == added.spec.name; });
    (old == checks.end() ? checks.emplace_back() : *old) = added;
  }
  std::stable_partition(checks.begin(), checks.end(),
                        [](const Check& check) { return check.spec.is_public; });
  return checks;
}

std::vector<CheckSpec> checks_of(const std::string& exercise) {
  std::vector<CheckSpec> specs;
  for (Check& check : catalog_of(exercise)) specs.push_back(std::move(check.spec));
  return specs;
}

void start_googletest() {
  for (const char* name : {"GTEST_TOTAL_SHARDS", "GTEST_SHARD_INDEX", "GTEST_SHARD_STATUS_FILE",
                           "TEST_PREMATURE_EXIT_FILE"}) {
    unsetenv(name);
  }
  // Flags were read from the environment before main(). They are not given as arguments, which a
  // test program that grades has had parsed once and for all.
  testing::GTEST_FLAG(catch_exceptions) = true;
  testing::GTEST_FLAG(break_on_failure) = false;
  testing::GTEST_FLAG(throw_on_failure) = false;
  testing::GTEST_FLAG(fail_fast) = false;
  testing::GTEST_FLAG(shuffle) = false;
  testing::GTEST_FLAG(repeat) = 1;
  testing::GTEST_FLAG(output).clear();
  testing::GTEST_FLAG(stream_result_to).clear();
  testing::InitGoogleTest();
}

std::vector<Check> checks_registered_by(const std::function<void()>& load) {
  const std::vector<const testing::TestInfo*> before = googletest_tests();
  std::vector<Check> checks;
  registry().loading = &checks;
  try {
    load();
    start_googletest();
  } catch (...) {
    registry().loading = nullptr;
    throw;
  }
  registry().loading = nullptr;
  for (const testing::TestInfo* test : googletest_tests()) {
    if (std::ranges::count(before, test) > 0) continue;
    registry().tests_of_the_course.insert(test);
    if (is_disabled(*test)) continue;
    checks.push_back(
        {.spec = {.place = fmt::format("{}:{}", test->file(), test->line())}, .test = test});
  }
  return checks;
}

void add_course_check(Check check) { registry().of_the_course.push_back(std::move(check)); }

void withdraw_built_in_checks(const std::string& exercise, bool is_public) {
  registry().withdrawn.emplace(exercise, is_public);
}

}  // namespace grader
