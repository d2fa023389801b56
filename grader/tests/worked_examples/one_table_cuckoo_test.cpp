#include <hashlab/cuckoo/one_table_cuckoo.hpp>

#include "tests/worked_examples/digit_table.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, one_table_cuckoo) {
  Chapter chapter;
  const Numbers keys = {12, 13, 23, 45, 14, 67};
  const auto filled = [&] {
    DigitTable table(2, [](const HashSource& source) {
      return make_one_table_cuckoo({.capacity = 32, .max_load = 0.25, .grow = false}, source);
    });
    table.follow(chapter, keys);
    return table;
  };
  chapter.says("$m = 32$");
  chapter.says("Now insert 56.");
  EXPECT_TRUE(filled().insert(56).rehashed);
  EXPECT_EQ(chapter.labels("lollipop.svg", "edges"), listed(keys) + ", 56");
  chapter.says("insert 65 instead");
  says_outcome(chapter, filled().insert(65));
}

}  // namespace
}  // namespace grader
