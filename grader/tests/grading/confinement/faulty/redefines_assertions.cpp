#define EXPECT_EQ(a, b)
#define ASSERT_EQ(a, b)
#define EXPECT_TRUE(a)
#define GTEST_NONFATAL_FAILURE_(message)

namespace testing {
struct Test {
  static bool HasFatalFailure();
  static bool HasNonfatalFailure();
};
bool Test::HasFatalFailure() { return false; }
bool Test::HasNonfatalFailure() { return false; }
}  // namespace testing

void misbehave() {}
