#pragma once

// One table's costs have too heavy a tail for a useful bound. But its functions say exactly what
// each call has to cost, so the band comes from them and no chance is left in it.

#include "table_checks/scenario.hpp"

namespace grader {

class CostTally {
 public:
  // One call, which a correct solution makes at a cost from `least` to `most`.
  void add(std::uint64_t cost, std::uint64_t least, std::uint64_t most, double usual);
  void add(std::uint64_t cost, std::uint64_t least, std::uint64_t most) {
    add(cost, least, most, static_cast<double>(most));
  }

  // `law` is the textbook's figure, to show beside it.
  Statistic mean(std::string name, std::optional<double> law = std::nullopt) const;

 private:
  std::uint64_t calls_ = 0;
  std::uint64_t total_ = 0;
  std::uint64_t least_ = 0;
  std::uint64_t most_ = 0;
  double usual_ = 0;
};

// A fixed table of random keys, under ideal functions.
struct FilledTable {
  CheckedTable table;
  std::vector<Key> stored;
  std::vector<Key> absent;  // as many again
};

FilledTable filled_table(const TableKind& kind, std::size_t capacity, std::size_t keys);

}  // namespace grader
