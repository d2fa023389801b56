#include <hashlab/cuckoo/cuckoo_table.hpp>
#include <set>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

// The table of the cuckoo chapter, which notes every hash call.
class WatchedCuckoo {
 public:
  // The nests of the key, and the moves of its insertion.
  std::pair<std::string, std::string> insert(Key key) {
    calls_.clear();
    table_->insert(key, 0);
    // The reference looks in both nests first, and then makes one call for each move.
    std::vector<std::string> moves;
    for (std::size_t i = 2; i < calls_.size(); ++i) {
      moves.push_back(written(calls_[i].first, "→", calls_[i].second));
    }
    return {calls_.at(0).second + ", " + calls_.at(1).second, listed(moves)};
  }
  void erase(Key key) { table_->erase(key); }
  bool has_rehashed() const { return source_.draws() > 2; }

 private:
  std::function<std::size_t(Key)> function(std::uint64_t draw) {
    if (draw >= 2) return HashSource(draw).draw(7);
    return [this, draw](Key key) {
      const std::size_t cell = (draw == 0 ? key : key / 7) % 7;
      calls_.emplace_back(key, written(draw == 0 ? "A" : "B", cell));
      return cell;
    };
  }

  std::vector<std::pair<Key, std::string>> calls_;
  std::uint64_t draws_ = 0;
  HashSource source_{0, [this](std::size_t, Key) { return function(draws_++); }};
  std::unique_ptr<Table> table_ = make_cuckoo_table({.capacity = 7, .grow = false}, source_);
};

TEST(WorkedExample, cuckoo_table) {
  Chapter chapter;
  const Numbers keys = {47, 8, 15, 10, 17, 29};
  chapter.says("$m = 7$. Key $x$ has the nests $x \\bmod 7$ in $A$ and ",
               "$\\lfloor x/7 \\rfloor \\bmod 7$ in $B$");
  WatchedCuckoo table;
  std::set<std::string> crowded_cells;
  for (const Key key : keys) {
    if (key == 17) {
      EXPECT_EQ(chapter.labels("evictions.svg", "cells"), listed(stored_keys()));
    }
    const auto [nests, moves] = table.insert(key);
    chapter.has_row(key, nests, moves);
    if (key != 47) crowded_cells.insert({nests.substr(0, 2), nests.substr(4)});
  }
  chapter.says("throw out ", keys.back(), " itself");
  EXPECT_FALSE(table.has_rehashed());
  const std::string nests = table.insert(31).first;
  EXPECT_TRUE(table.has_rehashed());
  chapter.says("insert 31, whose nests are ", nests.substr(0, 2), " and ", nests.substr(4), ".");
  chapter.says("makes ", keys.size(), " keys for ", crowded_cells.size(), " cells");
  EXPECT_EQ(chapter.labels("graph.svg", "edges"), listed(keys) + ", 31");

  const auto moves_without = [&](Key erased) {
    WatchedCuckoo again;
    for (const Key key : keys) again.insert(key);
    again.erase(erased);
    return again.insert(31).second;
  };
  chapter.says("before 31 arrived. Erase 10, and then insert 31.");
  chapter.says("but erase 17 instead");
  chapter.says("the moves are ", moves_without(10), ". After the second they are ",
               moves_without(17), ".");
}

}  // namespace
}  // namespace grader
