#include <hashlab/cuckoo/d_ary_cuckoo.hpp>

#include "tests/worked_examples/digit_table.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, d_ary_cuckoo) {
  Chapter chapter;
  const auto filled = [&] {
    DigitTable table(3, [](const HashSource& source) {
      return make_d_ary_cuckoo(3, {.capacity = 4, .grow = false}, source);
    });
    table.follow(chapter, {112, 113, 111, 121, 211});
    return table;
  };
  chapter.says("$d = 3$ and $m = 4$");
  filled().follow(chapter, {221});

  DigitTable table = filled();
  std::vector<std::string> boxes;
  for (const auto& [cell, key] : table.cells()) boxes.push_back(written(cell, ": ", key));
  EXPECT_EQ(chapter.labels("search.svg", "cells"), listed(boxes));
  chapter.says("before 221 arrived. Erase 112, and then insert 221.");
  table.erase(112);
  says_outcome(chapter, table.insert(221));
}

}  // namespace
}  // namespace grader
