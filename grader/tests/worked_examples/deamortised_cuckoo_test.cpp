#include <hashlab/cuckoo/deamortised_cuckoo.hpp>

#include "tests/worked_examples/digit_table.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, deamortised_cuckoo) {
  Chapter chapter;
  const auto make = [](const HashSource& source) {
    return make_deamortised_cuckoo(4, {.capacity = 6, .grow = false, .eviction_limit = 2}, source);
  };
  const auto filled = [&] {
    DigitTable table(2, make, "queue");
    table.follow(chapter, {11, 12, 21, 22});
    return table;
  };
  chapter.says("$m = 6$, $L = 2$ and a queue of size 4");
  chapter.says("The walk that 22 starts");
  {
    DigitTable table = filled();
    Numbers waiting;
    for (const Key key : {33, 44}) {
      waiting.push_back(table.cells().at("queue"));
      table.follow(chapter, {key});
    }
    EXPECT_EQ(chapter.labels("instalments.svg", "waiting"), listed(waiting));
  }
  DigitTable table = filled();
  chapter.says("before 33 arrived. Erase 12, and then insert 33.");
  table.erase(12);
  says_outcome(chapter, table.insert(33));
  EXPECT_FALSE(table.cells().contains("queue"));
}

}  // namespace
}  // namespace grader
