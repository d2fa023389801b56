#include "table_checks/identity.hpp"

#include <algorithm>
#include <map>

#include "table_checks/calls.hpp"

namespace grader {

using hashlab::checks::ArrayView;
using hashlab::checks::Layout;

void expect_identity(const TableKind& kind) {
  const auto check_identity = [&] {
    const Judging scope(Rules::method);
    (kind.hallmark ? kind.hallmark : kind.identity_check)(kind);
  };
  if (kind.resembles) {
    const Sampler at_start = sampler();
    if (gets_through(check_identity)) return;
    bool resembles = false;
    const Judging scope(Rules::answers);
    if (gets_through([&] { resembles = kind.resembles(kind); }) && resembles) return;
    sampler() = at_start;
  }
  check_identity();
}

std::vector<Layout> layouts_while_filling(const TableKind& kind, const TableOptions& options,
                                          const HashScript& script, const std::vector<Key>& keys) {
  CheckedTable table = kind.make(options, script);
  std::vector<Layout> layouts;
  for (const Key key : keys) {
    if (table.insert(key, key) != hashlab::Insertion::added) fail({"A key was refused."});
    layouts.push_back(table.layout());
  }
  table.run(alter_and_find(keys));
  return layouts;
}

Collisions collisions_in(const TableKind& kind) {
  constexpr std::size_t group_size = 4;
  constexpr std::size_t groups = 6;
  const TableOptions options{.capacity = 31, .max_load = 0.5, .grow = false};
  const HashScript script = ideal_script();

  Collisions found;
  const auto cells_of = [&](const std::vector<Key>& keys) {
    const Layout layout = layouts_while_filling(kind, options, script, keys).back();
    std::vector<std::uint64_t> cells;
    for (const Key key : keys) {
      const auto place = cell_of(layout, key);
      if (!place) fail({"A key is in no cell."});
      const ArrayView& array = *std::ranges::find(layout, place->array, &ArrayView::id);
      found.storage = array.storage;
      found.cells = array.size;
      cells.push_back(place->cell);
    }
    return cells;
  };

  std::map<std::uint64_t, std::vector<Key>> keys_by_home;
  for (const Key key : sampler().distinct(20 * options.capacity)) {
    const std::uint64_t home = cells_of({key})[0];
    std::vector<Key>& keys = keys_by_home[home];
    keys.push_back(key);
    if (keys.size() != group_size) continue;
    std::vector<std::uint64_t>& offsets = found.offsets.emplace_back(cells_of(keys));
    for (std::uint64_t& cell : offsets) cell = (cell + found.cells - home) % found.cells;
    if (found.offsets.size() == groups) return found;
  }
  return {};
}

}  // namespace grader
