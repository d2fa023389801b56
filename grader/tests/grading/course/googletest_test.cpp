// GoogleTest as people write it, on an exercise of three files and its public tests.
#include "support/encoding.hpp"
#include "tests/grading/course/course_folder.hpp"

namespace grader {
namespace {

constexpr const char* queue_header = R"(#ifndef QUEUE_HPP
#define QUEUE_HPP
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>
namespace jobs {
struct Job { std::string name; int cost = 0; };
struct Empty : std::runtime_error {
  explicit Empty(const std::string& what) : std::runtime_error("empty: " + what) {}
};
struct Sized {
  virtual ~Sized() = default;
  [[nodiscard]] virtual std::size_t size() const = 0;
};
class Queue : public Sized {
 public:
  virtual void push(const Job& job) = 0;
  virtual const Job& front() const = 0;
  virtual int operator[](std::size_t index) const = 0;
  virtual auto costs() const -> std::vector<int> = 0;
  bool empty() const { return size() == 0; }
};
std::unique_ptr<Queue> make_queue();
std::map<std::string, std::vector<int>> by_name(const Queue& queue, int least = 0);
}
#endif
)";

constexpr const char* queue_solution = R"(#include <hashlab/work/queue.hpp>
namespace jobs {
struct Line : Queue {
  std::vector<Job> all;
  std::size_t size() const override { return all.size(); }
  void push(const Job& job) override { all.push_back(job); }
  const Job& front() const override { if (all.empty()) throw Empty("front"); return all[0]; }
  int operator[](std::size_t index) const override { return all.at(index).cost; }
  std::vector<int> costs() const override {
    std::vector<int> list;
    for (const Job& job : all) list.push_back(job.cost);
    return list;
  }
};
std::unique_ptr<Queue> make_queue() { return std::make_unique<Line>(); }
std::map<std::string, std::vector<int>> by_name(const Queue& queue, int) {
  return {{queue.front().name, queue.costs()}};
}
}
)";

constexpr const char* queue_tests = R"(#include <gmock/gmock.h>
#include <hashlab/work/queue.hpp>
using namespace jobs;
using namespace testing;
struct Filled : Test {
  static void SetUpTestSuite() { shared = make_queue(); }
  static void TearDownTestSuite() { shared.reset(); }
  void SetUp() override { queue->push({"a", 3}); queue->push({"b", 4}); }
  static inline std::unique_ptr<Queue> shared;
  std::unique_ptr<Queue> queue = make_queue();
};
TEST_F(Filled, KeepsOrder) {
  SCOPED_TRACE("two jobs");
  EXPECT_THAT(queue->costs(), ElementsAre(3, 4));
}
TEST_F(Filled, Groups) {
  std::puts("not for the report");
  EXPECT_TRUE(shared->empty());
  EXPECT_EQ(queue->front().name, "a");
  EXPECT_EQ(by_name(*queue).size(), 1U);
}
TEST_F(Filled, Throws) {
  EXPECT_THROW((*queue)[2], std::out_of_range);
  EXPECT_THROW((*queue)[2], std::logic_error);
  EXPECT_THROW(shared->front(), Empty);
  EXPECT_THAT([&] { shared->front(); }, ThrowsMessage<std::runtime_error>(StrEq("empty: front")));
}
TEST_F(Filled, SkipsWhenShort) { if (queue->costs().size() < 2) GTEST_SKIP() << "too few"; }
TEST_F(Filled, DISABLED_Never) { FAIL(); }
struct Counts : TestWithParam<int> {};
TEST_P(Counts, Grow) {
  const auto queue = make_queue();
  for (int i = 0; i < GetParam(); ++i) queue->push({});
  EXPECT_EQ(queue->size(), std::size_t(GetParam()));
}
INSTANTIATE_TEST_SUITE_P(Few, Counts, Values(0, 5));
template <typename T> struct Typed : Test {};
using Numbers = Types<char, long>;
TYPED_TEST_SUITE(Typed, Numbers);
TYPED_TEST(Typed, Starts) { EXPECT_EQ(TypeParam(make_queue()->size()), 0); }
)";

constexpr const char* queue_checks = R"(#include <hashlab/work/queue.hpp>
#include "checking/check.hpp"
std::vector<int> one_cost() {
  const auto queue = jobs::make_queue();
  queue->push({"a", 3});
  return queue->costs();
}
TEST(QueueTest, trusts_at) { EXPECT_EQ(one_cost().at(0), 3); }
HIDDEN_TEST(queue, trusts_brackets, 1, "x") { EXPECT_EQ(one_cost()[0], 3); }
HIDDEN_TEST(queue, broken_on_demand, 1, "x") {
  if (std::getenv("BREAK_THE_CHECK") != nullptr) one_cost().at(1);
}
)";

TEST_F(CourseFolder, googletest_behaves_as_it_is_documented) {
  assign("work", "queue");
  put("handout/include/hashlab/work/queue.hpp",
      from_utf8(queue_header, {Charset::utf16le, true}).value());
  put("reference/work/queue.cpp", queue_solution);
  put("handout/tests/work/queue_test.cpp", queue_tests);
  put("grader/checks/work/more.cpp", queue_checks);
  const fs::path reference = folder / "reference/work/queue.cpp";

  auto checks = grade(reference);
  EXPECT_EQ(checks["report"]["score"], 10) << checks["report"].dump(1);
  EXPECT_EQ(checks.size(), 12U);
  EXPECT_EQ(checks["Few_Counts_Grow_1"]["title"], "grow, with 5");
  EXPECT_EQ(checks["Typed_1_Starts"]["title"], "starts, with long");
  EXPECT_EQ(checks["Filled_Groups"]["public"], true);
  EXPECT_EQ(checks["QueueTest_trusts_at"]["public"], false);

  checks = grade(changed(reference, "list.push_back(job.cost);", "(void)job;"));
  EXPECT_TRUE(
      says(text_in(checks["Filled_KeepsOrder"]), "queue->costs() gave {}; expected a value"));
  EXPECT_TRUE(says(text_in(checks["Filled_KeepsOrder"]), "two jobs"));
  EXPECT_EQ(checks["Filled_SkipsWhenShort"]["status"], "skipped");
  EXPECT_EQ(checks["Filled_SkipsWhenShort"]["score"], 0);
  EXPECT_TRUE(says(text_in(checks["Filled_SkipsWhenShort"]), "too few"));
  // A wrong answer that makes a check throw or crash blocks no grade.
  EXPECT_EQ(checks["QueueTest_trusts_at"]["status"], "failed");
  EXPECT_EQ(checks["trusts_brackets"]["status"], "failed");
  EXPECT_EQ(checks["Filled_Throws"]["status"], "passed");

  EXPECT_TRUE(says(hashlab({"grade", "upload", "--only", "queue.Filled_KeepsOrder"}).out,
                   "build/queue_test --gtest_filter=Filled.KeepsOrder"));

  checks = grade(changed(reference, "throw Empty(", "throw std::runtime_error("));
  EXPECT_TRUE(
      says(text_in(checks["Filled_Throws"]), "An unexpected std::runtime_error was thrown"));
  // In the grader a crash is an exception too, and must not pass for the one that is expected.
  checks = grade(changed(reference, "all.at(index)", "all[index]"));
  EXPECT_EQ(checks["Filled_Throws"]["status"], "crashed");

  setenv("BREAK_THE_CHECK", "1", 1);
  checks = grade(changed(reference, "Line", "Line "), 3);
  unsetenv("BREAK_THE_CHECK");
  EXPECT_EQ(checks["broken_on_demand"]["status"], "grader_error");
  EXPECT_TRUE(says(checks["report"]["staff_notes"].dump(), "grader/checks/work/more.cpp:10"));

  const ProgramResult release = hashlab({"release", "--out", "dist"});
  EXPECT_EQ(release.status, 2);
  EXPECT_TRUE(says(release.err, "the stub would be the whole solution"));
}

}  // namespace
}  // namespace grader
