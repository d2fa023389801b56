#include <hashlab/chaining/chained_table.hpp>
#include <set>

#include "tests/worked_examples/recording.hpp"

namespace grader {
namespace {

using namespace hashlab;

// Of the newest array.
Numbers keys_in_cell(std::uint64_t index) {
  const checks::Layout layout = checks::current_layout();
  Numbers keys;
  for (const checks::CellView& cell : layout.back().cells) {
    if (cell.index == index) keys.push_back(cell.key);
  }
  return keys;
}

TEST(WorkedExample, chained_table) {
  Chapter chapter;
  const Numbers keys = {12, 7, 20, 22, 9};
  const auto table = make_chained_table({.capacity = 5, .max_load = 1}, by_division());
  for (const Key key : keys) table->insert(key, 0);
  chapter.says("$m = 5$ and $h(x) = x \\bmod 5$. Insert ", listed(keys), ",");
  chapter.says("Bucket 2 then holds ", listed(keys_in_cell(2)), ",");
  EXPECT_EQ(chapter.labels("chains.svg", "cells"), listed(stored_keys()));

  const auto search = [&](Key key) { return activity_of([&] { table->find(key); }); };
  for (const Key key : {22, 12, 17, 13}) {
    chapter.has_row(written("`find(", key, ")`"), search(key).probes.at(0).cell,
                    search(key).comparisons, table->find(key) ? "hit" : "miss");
  }
  double comparisons = 0;
  for (const Key key : keys) comparisons += static_cast<double>(search(key).comparisons);
  chapter.says("a hit takes ", comparisons / 5, " comparisons");
  chapter.says("would expect ", 1 + 1.0 / 2 - 1.0 / (2 * 5), ",");

  chapter.says("Erase 7 from");
  table->erase(7);
  chapter.says("out of ", keys_in_cell(2).at(0), " changes, to point at ", keys_in_cell(2).at(1));
  table->insert(7, 0);
  table->insert(1, 0);  // makes it grow, and shares no bucket
  ASSERT_EQ(checks::current_layout().at(0).size, 10U);
  chapter.says("grow to 10 buckets with $h(x) = x \\bmod 10$");
  std::set<Key> sharing;
  for (const Key key : keys) {
    if (keys_in_cell(key % 10).size() > 1) sharing.insert(key);
  }
  chapter.says("only ", listed(sharing, " and "), " share");
}

}  // namespace
}  // namespace grader
