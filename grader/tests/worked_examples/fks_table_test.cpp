#include <hashlab/fks/fks_table.hpp>
#include <hashlab/hash_families/universal.hpp>
#include <map>
#include <set>

#include "tests/worked_examples/recording.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, fks_table) {
  Chapter chapter;
  // In the order in which the reference draws. The buckets of one key can have any function.
  const std::vector<Coefficients> draws = {{3, 42}, {1, 0}, {6, 1}, {5, 7}, {1, 0}, {2, 5}};
  std::vector<std::shared_ptr<Member>> drawn;
  const HashSource source(0, [&](std::size_t m, Key) {
    drawn.push_back(make_carter_wegman_family(101, m)->member(draws.at(drawn.size())));
    return [member = drawn.back()](Key key) -> std::size_t { return (*member)(key); };
  });
  const Numbers keys = {10, 22, 37, 40, 52, 60, 70, 72, 75};
  std::vector<Entry> entries;
  for (const Key key : keys) entries.push_back({key, key});
  const auto table = make_fks_table(entries, source);
  ASSERT_EQ(drawn.size(), draws.size());

  const checks::Layout layout = checks::current_layout();
  chapter.says("keys ", listed(keys), ".");
  chapter.says("$(ax + b) \\bmod 101$");
  chapter.says("has ", layout[0].size, " buckets, and draws $(a, b) = (", listed(draws[0]), ")$");
  std::map<Key, std::set<Key>> buckets;
  std::size_t cells = 0;
  for (std::size_t i = 1; i < layout.size(); ++i) {
    const Key bucket = layout[0].cells.at(i - 1).index;
    for (const checks::CellView& cell : layout[i].cells) buckets[bucket].insert(cell.key);
    chapter.has_row(bucket, listed(buckets[bucket]), layout[i].size);
    cells += layout[i].size;
  }
  chapter.says("makes ", cells, " cells, within the limit of ", 4 * keys.size(), ",");
  EXPECT_EQ(chapter.labels("two_levels.svg", "cells"), listed(stored_keys()));

  for (const auto& [bucket, draw] : {std::pair{2, 2}, {2, 3}, {7, 5}}) {
    Numbers values;
    for (const Key key : buckets[bucket]) values.push_back((*drawn[draw])(key));
    const bool perfect = std::set(values.begin(), values.end()).size() == values.size();
    chapter.has_row(bucket, "$(" + listed(draws[draw]) + ")$", listed(values),
                    perfect ? "keep" : "draw again");
  }
  for (const Key key : {75, 69}) {
    const Numbers path = cells_probed([&] { EXPECT_EQ(table->find(key).has_value(), key == 75); });
    chapter.says("for ", key, " goes to bucket ", path.at(0), ", then to cell ", path.at(1),
                 key == 75 ? "," : written(". That holds ", layout[2].at(path[1])->key, ","));
  }

  chapter.says("split 6 keys into buckets of sizes (3, 2, 1), (4, 2) and (5, 1),");
  chapter.says("add up to ", 3 * 3 + 2 * 2 + 1, ", ", 4 * 4 + 2 * 2, " and ", 5 * 5 + 1,
               ". A sum below ", 3 * 6, " must be kept, and one above ", 4 * 6, " must");
}

}  // namespace
}  // namespace grader
