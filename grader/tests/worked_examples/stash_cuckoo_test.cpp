#include <hashlab/cuckoo/stash_cuckoo.hpp>

#include "tests/worked_examples/digit_table.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, stash_cuckoo) {
  Chapter chapter;
  const auto make = [](const HashSource& source) {
    return make_stash_cuckoo(1, {.capacity = 7, .grow = false, .eviction_limit = 4}, source);
  };
  const auto filled = [&] {
    DigitTable table(2, make, "stash");
    table.follow(chapter, {11, 12, 21, 22, 111, 33});
    return table;
  };
  chapter.says("$m = 7$, a stash of size 1 and a limit of 4 moves");
  chapter.says("now insert 122.");
  EXPECT_TRUE(filled().insert(122).rehashed);

  DigitTable table = filled();
  Numbers drawn;
  for (const auto& [cell, key] : table.cells()) drawn.push_back(key);
  EXPECT_EQ(chapter.labels("stash.svg", "cells"), listed(drawn));
  chapter.says("before 122 arrived. Erase 22,");
  says_outcome(chapter, table.erase(22));
  EXPECT_FALSE(table.cells().contains("stash"));
}

}  // namespace
}  // namespace grader
