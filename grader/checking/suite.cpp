#include "checking/suite.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <map>

#include "checking/assertion.hpp"
#include "checking/running.hpp"

namespace grader {
namespace {

std::map<std::pair<std::string, std::string>, CheckSpec>& hidden_checks() {
  static std::map<std::pair<std::string, std::string>, CheckSpec> checks;
  return checks;
}

std::optional<RunningCheck> running;

class HiddenTest : public testing::Test {
 public:
  explicit HiddenTest(std::function<void()> body) : body_(std::move(body)) {}

 private:
  void TestBody() override { body_(); }

  std::function<void()> body_;
};

std::string storage_now() {
  try {
    const hashlab::checks::Layout layout = hashlab::checks::current_layout();
    return layout.empty() ? "" : hashlab::checks::picture_of(layout);
  } catch (const std::exception&) {
    // The mishap will tell.
    return {};
  }
}

class Recorder : public testing::EmptyTestEventListener {
 public:
  explicit Recorder(const SuiteRun& run) : run_(run) {}

 private:
  void OnTestStart(const testing::TestInfo& test) override {
    if (stopped_) return;
    const std::string name = test.name();
    running.emplace(RunningCheck{run_, name, Sampler(run_.seed, run_.exercise + "." + name)});
    if (run_.begin) run_.begin(name);
    if (run_.restart) run_.restart();
  }

  // GoogleTest reports an exception from within its catch block, so the exception is still at hand.
  void OnTestPartResult(const testing::TestPartResult& part) override {
    std::optional<Failure>& failure = running->outcome.failure;
    if (!part.failed() || failure) return;
    const std::exception_ptr exception = std::current_exception();
    failure = exception ? explain(exception) : failed_assertion(part.summary());
    if (!exception && run_.explains && run_.mishap && !run_.mishap())
      failure->picture = storage_now();
  }

  void OnTestEnd(const testing::TestInfo&) override {
    if (stopped_) return;
    std::optional<Failure>& failure = running->outcome.failure;
    // A check that came with a reproduction has looked into what went wrong already.
    if (run_.mishap && (!failure || failure->reproduce.empty())) {
      const std::optional<Failure> mishap = run_.mishap();
      if (mishap && (!failure || failure->status != mishap->status)) failure = mishap;
    }
    stopped_ = failure && run_.until_first_failure;
    // GoogleTest knows nothing of a statistic or a mishap. Once told, it skips the other checks.
    if (stopped_) ADD_FAILURE();
    run_.end(running->name, std::move(running->outcome));
  }

  const SuiteRun& run_;
  bool stopped_ = false;
};

CheckSpec public_spec(const std::string& exercise, const std::string& name) {
  std::string title = name;
  std::replace(title.begin(), title.end(), '_', ' ');
  return {.exercise = exercise, .name = name, .title = title, .is_public = true};
}

}  // namespace

RunningCheck& running_check() { return running.value(); }

bool add_check(CheckSpec spec, std::function<void()> body) {
  testing::RegisterTest(
      spec.exercise.c_str(), spec.name.c_str(), nullptr, nullptr, __FILE__, __LINE__,
      [body = std::move(body)]() -> testing::Test* { return new HiddenTest(body); });
  const auto key = std::pair(spec.exercise, spec.name);
  return hidden_checks().emplace(key, std::move(spec)).second;
}

std::vector<CheckSpec> checks_of(const std::string& exercise) {
  std::vector<CheckSpec> checks;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    for (int j = 0; suite.name() == exercise && j < suite.total_test_count(); ++j) {
      const std::string name = suite.GetTestInfo(j)->name();
      const auto hidden = hidden_checks().find({exercise, name});
      checks.push_back(hidden == hidden_checks().end() ? public_spec(exercise, name)
                                                       : hidden->second);
    }
  }
  std::stable_partition(checks.begin(), checks.end(),
                        [](const CheckSpec& check) { return check.is_public; });
  return checks;
}

void run_suite(const SuiteRun& run) {
  // The environment must not steer a grading. Flags were read from it before main().
  for (const char* name : {"GTEST_TOTAL_SHARDS", "GTEST_SHARD_INDEX", "GTEST_SHARD_STATUS_FILE",
                           "TEST_PREMATURE_EXIT_FILE"}) {
    unsetenv(name);
  }
  // Not given as arguments, which a test program that grades has had parsed once and for all.
  testing::GTEST_FLAG(catch_exceptions) = true;
  testing::GTEST_FLAG(break_on_failure) = false;
  testing::GTEST_FLAG(throw_on_failure) = false;
  testing::GTEST_FLAG(fail_fast) = run.until_first_failure;
  testing::GTEST_FLAG(shuffle) = false;
  testing::GTEST_FLAG(repeat) = 1;
  testing::GTEST_FLAG(output).clear();
  testing::GTEST_FLAG(stream_result_to).clear();
  std::string& filter = testing::GTEST_FLAG(filter);
  filter.clear();
  for (const std::string& name : run.names) filter += run.exercise + "." + name + ":";
  testing::InitGoogleTest();

  testing::TestEventListeners& listeners = testing::UnitTest::GetInstance()->listeners();
  delete listeners.Release(listeners.default_result_printer());
  listeners.Append(new Recorder(run));
  // The recorder has passed on every verdict.
  [[maybe_unused]] const int failed = RUN_ALL_TESTS();
}

}  // namespace grader
