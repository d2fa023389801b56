#include <cmath>
#include <hashlab/probing/probing_table.hpp>
#include <set>

#include "tests/worked_examples/recording.hpp"

namespace grader {
namespace {

using namespace hashlab;

void hold_double_hashing(Chapter& chapter) {
  const HashSource source(HashScript{.first = {HashRule::modulo(), HashRule::modulo(11)}});
  const auto table = make_probing_table(ProbeSequence::double_hashing, {.capacity = 13}, source);
  chapter.says("$m = 13$, home $x \\bmod 13$ and step $1 + (x \\bmod 11)$");
  for (const Key key : {79, 69, 72, 98, 50, 14}) {
    const Numbers cells = cells_probed([&] { table->insert(key, 0); });
    chapter.has_row(key, cells[0], 1 + key % 11, listed(cells));
  }
  chapter.says("erase 98, which leaves a tombstone in cell ",
               cells_probed([&] { table->erase(98); }).back(), ". A search for 14 still probes ",
               listed(cells_probed([&] { EXPECT_TRUE(table->find(14)); })), " and");
  EXPECT_EQ(chapter.labels("tombstone.svg", "cells"), listed(stored_keys()));
}

TEST(WorkedExample, probing_table) {
  Chapter chapter;
  hold_double_hashing(chapter);

  // The contract forbids most of these sizes, so the squares are counted directly.
  const Numbers sizes = {4, 13, 16, 105, 1009};
  Numbers reached;
  for (const Key m : sizes) {
    std::set<Key> cells;
    for (Key i = 0; i < m; ++i) cells.insert(i * i % m);
    reached.push_back(cells.size());
  }
  chapter.has_row("Cells in the table", listed(sizes, " | "));
  chapter.has_row("**Cells reached**", listed(reached, " | "));

  const auto table =
      make_probing_table(ProbeSequence::linear, {.capacity = 7, .max_load = 1}, by_division());
  const auto insert = [&](Key key) { return cells_probed([&] { table->insert(key, 0); }).back(); };
  chapter.says("$m = 7$ and home $x \\bmod 7$. Insert 6, 13, 20, 8, and erase 13.");
  chapter.says("go to cells ", listed({insert(6), insert(13), insert(20), insert(8)}), ".");
  table->erase(13);
  chapter.says("search for 27 probe? Then insert 20 again");
  chapter.says("The search probes ", listed(cells_probed([&] { table->find(27); })), ".");
  chapter.says("goes to cell ", insert(20), ",");

  for (const double load : {0.5, 0.75, 0.9}) {
    const double miss = 1 / (1 - load);
    chapter.has_row(load, (1 + miss) / 2, (1 + miss * miss) / 2, rounded(std::log(miss) / load, 2),
                    miss);
  }
}

}  // namespace
}  // namespace grader
