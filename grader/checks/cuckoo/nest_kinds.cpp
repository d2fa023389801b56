#include "checks/cuckoo/nest_kinds.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "checking/swarm.hpp"
#include "checks/cuckoo/nest_checks.hpp"
#include "table_checks/identity.hpp"

namespace grader {
// A walk passes L moves with a chance of about (2 load)^L, so few attempts at a rehash have one.
void choose_eviction_limit(TableOptions& options, std::size_t keys) {
  const double goes_on = std::min(2 * options.max_load, 0.9);
  const double enough = std::log(8 * static_cast<double>(keys)) / -std::log(goes_on);
  // No walk that ends moves a key more than twice.
  options.eviction_limit =
      std::min(2 + static_cast<std::size_t>(enough), 2 * keys + 2) + any_size(1, 40) - 1;
  if (keys <= 16 && one_in(5)) options.eviction_limit = any_size(256, 1100);
}

bool keys_move_between_nests(const TableKind& kind, std::size_t arrays, std::size_t nests) {
  constexpr std::size_t m = 128;
  const auto room = static_cast<std::size_t>(kind.max_load * static_cast<double>(arrays * m));
  std::size_t most_arrays = 0;
  bool moved = false;
  // One array is so empty that many builds need no eviction.
  const int builds = arrays == 1 ? 40 : 4;
  for (int build = 0; build < builds && !(moved && most_arrays >= arrays); ++build) {
    const TableOptions options = cuckoo_options(kind, m, 200);
    std::map<Key, std::set<std::pair<std::uint64_t, std::uint64_t>>> places;
    std::vector<std::uint64_t> ids;
    for (const auto& layout :
         layouts_while_filling(kind, options, ideal_script(), sampler().distinct(room * 7 / 8))) {
      std::vector<std::uint64_t> ids_now(layout.size());
      std::ranges::transform(layout, ids_now.begin(), &hashlab::checks::ArrayView::id);
      if (std::exchange(ids, ids_now) != ids_now) places.clear();
      std::size_t arrays_in_use = 0;
      for (const auto& array : layout) {
        arrays_in_use += array.cells.empty() ? 0 : 1;
        for (const auto& cell : array.cells) {
          if (!cell.erased) places[cell.key].emplace(array.id, cell.index);
        }
      }
      most_arrays = std::max(most_arrays, arrays_in_use);
    }
    for (const auto& [key, cells] : places) {
      std::set<std::uint64_t> in_arrays;
      for (const auto& cell : cells) in_arrays.insert(cell.first);
      if (cells.size() > in_arrays.size() * nests / arrays) return false;
      moved = moved || cells.size() > 1;
    }
  }
  return moved && most_arrays == arrays;
}

bool a_third_key_waits(const TableKind& kind) {
  const auto layouts =
      layouts_while_filling(kind, cuckoo_options(kind, 8, 4), same_nests(kind), small_keys(3));
  const auto in_use = [](const auto& array) { return !array.cells.empty(); };
  return std::ranges::count_if(layouts.back(), in_use) == 3;
}

}  // namespace grader
