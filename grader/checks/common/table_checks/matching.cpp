#include "table_checks/matching.hpp"

#include <hashlab/testing/walks.hpp>

namespace grader {

bool Matching::add(const Nests& key) {
  tried_.assign(held_.size(), false);
  return place(key);
}

bool Matching::place(const Nests& key) {
  for (const std::size_t nest : key) {
    if (held_.at(nest).size() == slots_) continue;
    held_[nest].push_back(key);
    return true;
  }
  for (const std::size_t nest : key) {
    if (tried_[nest]) continue;
    tried_[nest] = true;
    for (Nests& leaver : held_[nest]) {
      if (!place(leaver)) continue;
      leaver = key;
      return true;
    }
  }
  return false;
}

std::vector<bool> fitting_keys(const CheckedTable& table, const std::vector<Key>& keys) {
  const std::size_t cells = hashed_cells(table.layout());
  Matching matching(cells);
  std::vector<bool> fits;
  for (const Key key : keys) {
    const auto found = nests_of(table.contract(), table.layout(), key);
    Matching::Nests nests;
    for (const auto& nest : found)
      nests.push_back(nests.size() * (cells / found.size()) + nest.cell);
    fits.push_back(matching.add(nests));
  }
  return fits;
}

}  // namespace grader
