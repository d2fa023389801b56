#include <hashlab/chaining/direct_address.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, direct_address) {
  Chapter chapter;
  const auto table = make_direct_address_table(8);
  chapter.says("has 8 keys");
  for (const auto& [key, value] : std::vector<Entry>{{5, 50}, {0, 0}, {5, 55}, {8, 80}}) {
    const Insertion result = table->insert(key, value);
    chapter.has_row(written("`insert(", key, ", ", value, ")`"), name_of(result), table->size());
  }
  for (const Key key : {0, 3}) {
    const auto value = table->find(key);
    chapter.has_row(written("`find(", key, ")`"), value ? written(*value) : "nothing",
                    table->size());
  }
  const auto erase = [&](Key key) { return table->erase(key) ? "`true`" : "`false`"; };
  const std::string erased = erase(3);
  chapter.has_row("`erase(3)`", erased, table->size());
  EXPECT_EQ(chapter.labels("direct.svg", "cells"),
            listed({table->find(0).value(), table->find(5).value()}));

  chapter.says("`erase(5)`, `erase(5)` and `insert(5, 0)`");
  const std::vector<std::string> results = {erase(5), erase(5), name_of(table->insert(5, 0))};
  chapter.says("return ", results[0], ", ", results[1], " and ", results[2], ", and the size is ",
               table->size(), ".");
}

}  // namespace
}  // namespace grader
