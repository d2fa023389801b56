#include "checking/suite.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>

#include "checking/assertion.hpp"
#include "checking/running.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::optional<RunningCheck> running;
const Check* running_entry = nullptr;

std::function<std::string()>& picture_source() {
  static std::function<std::string()> draw;
  return draw;
}

// One test stands for all hidden checks, so that their names and fixtures meet no suite's.
class HiddenTest : public testing::Test {
  void TestBody() override { running_entry->body(); }
};

class Recorder : public testing::EmptyTestEventListener {
 public:
  void expect(const testing::TestInfo& test) {
    wanted_ = &test;
    has_run_ = false;
  }
  bool has_run() const { return has_run_; }

 private:
  // A course's test may have the very name of the built-in one that it replaces.
  void OnTestStart(const testing::TestInfo& test) override {
    passing_over_ = &test != wanted_;
    has_run_ = has_run_ || !passing_over_;
    if (passing_over_) GTEST_SKIP();
  }

  void OnTestEnd(const testing::TestInfo&) override { passing_over_ = false; }

  void OnTestPartResult(const testing::TestPartResult& part) override {
    std::optional<Failure>& failure = running->outcome.failure;
    if (passing_over_ || (failure && failure->status != Status::skipped)) return;
    if (part.failed()) failure = failure_for(part);
    if (part.skipped() && !failure) {
      failure = {.message = trim(std::string("This check was skipped. ") + part.message()),
                 .status = Status::skipped};
    }
  }

  static Failure failure_for(const testing::TestPartResult& part) {
    // GoogleTest reports an exception without a file, and from within its catch block.
    if (part.file_name() == nullptr && std::current_exception()) {
      return explain(std::current_exception());
    }
    const std::string summary = part.summary();
    if (summary.find("All tests in the same test suite must") != std::string::npos) {
      return {.message = summary, .status = Status::grader_error};
    }
    const SuiteRun& run = running->run;
    if (tells_of_an_exception(summary) && run.last_exception) {
      if (std::optional<Failure> thrown = run.last_exception()) {
        thrown->message = failed_assertion(summary).message + "\n" + thrown->message;
        return *thrown;
      }
    }
    Failure failure = failed_assertion(summary);
    if (picture_source() && run.explains && run.pending_failure && !run.pending_failure()) {
      failure.picture = picture_source()();
    }
    return failure;
  }

  const testing::TestInfo* wanted_ = nullptr;
  bool has_run_ = false;
  bool passing_over_ = false;
};

void limit_cpu_time(unsigned seconds) {
  const itimerval timer{.it_value = {.tv_sec = seconds}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

// Each check has a run of GoogleTest to itself, as under ctest in the kit. So SetUpTestSuite() runs
// for each, and what it makes lives in that check's process.
Outcome run_check(const SuiteRun& run, const Check& check, const testing::TestInfo& test,
                  Recorder& recorder) {
  const std::string& name = check.spec.name;
  running.emplace(RunningCheck{run, name, Sampler(run.seed, run.exercise + "." + name)});
  running_entry = &check;
  if (run.restart) run.restart();

  recorder.expect(test);
  testing::GTEST_FLAG(filter) = fmt::format("{}.{}", test.test_suite_name(), test.name());
  if (!check.spec.place.empty()) limit_cpu_time(run.check_seconds);
  // The recorder has the verdict.
  [[maybe_unused]] const int failed = RUN_ALL_TESTS();
  limit_cpu_time(0);

  std::optional<Failure>& failure = running->outcome.failure;
  // A check that came with a reproduction has looked into what went wrong already.
  if (run.pending_failure && (!failure || failure->reproduce.empty())) {
    const std::optional<Failure> pending = run.pending_failure();
    if (pending && (!failure || failure->status != pending->status)) failure = pending;
  }
  if (!failure && !recorder.has_run()) {
    failure = {.message = "GoogleTest did not run " + name, .status = Status::grader_error};
  }
  return std::move(running->outcome);
}

}  // namespace

RunningCheck& running_check() {
  if (!running) throw std::logic_error("a function for checks was called outside a test");
  return *running;
}

bool set_picture_source(std::function<std::string()> draw) {
  picture_source() = std::move(draw);
  return true;
}

void run_suite(const SuiteRun& run) {
  // What a check or GoogleMock prints must not get into a report.
  dup2(STDERR_FILENO, STDOUT_FILENO);
  start_googletest();
  const testing::TestInfo* hidden =
      testing::RegisterTest("hashlab", "hidden_check", nullptr, nullptr, __FILE__, __LINE__,
                            []() -> testing::Test* { return new HiddenTest; });
  testing::TestEventListeners& listeners = testing::UnitTest::GetInstance()->listeners();
  delete listeners.Release(listeners.default_result_printer());
  auto* recorder = new Recorder;
  listeners.Append(recorder);

  std::vector<Check> checks = catalog_of(run.exercise);
  std::stable_partition(checks.begin(), checks.end(),
                        [](const Check& check) { return !check.spec.is_public; });
  for (const Check& check : checks) {
    if (std::ranges::count(run.names, check.spec.name) == 0) continue;
    if (run.begin) run.begin(check.spec.name);
    Outcome outcome = run_check(run, check, check.body ? *hidden : *check.test, *recorder);
    const bool stops = outcome.failure && run.until_first_failure;
    run.end(check.spec.name, std::move(outcome));
    if (stops) return;
  }
}

}  // namespace grader
