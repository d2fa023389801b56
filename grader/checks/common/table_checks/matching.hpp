#pragma once

// How many keys can be placed at all, whatever the algorithm: a maximum matching of keys to nests,
// grown by augmenting paths (Kuhn's method).

#include "table_checks/scenario.hpp"

namespace grader {

class Matching {
 public:
  using Nests = std::vector<std::size_t>;

  // Each nest has room for `slots` keys.
  explicit Matching(std::size_t nests, std::size_t slots = 1) : held_(nests), slots_(slots) {}

  // False, and the key is left out, if it and those that were placed so far have no placement.
  bool add(const Nests& key);

 private:
  bool place(const Nests& key);

  std::vector<std::vector<Nests>> held_;
  std::size_t slots_;
  std::vector<bool> tried_;
};

// Whether each key in turn fits, under the present functions of a table that has one for each
// array.
std::vector<bool> fitting_keys(const CheckedTable& table, const std::vector<Key>& keys);

}  // namespace grader
