#include "key_path.hpp"

#include <algorithm>

namespace hashlab::checks {
namespace {

std::vector<Value> values_of(Key key, const Contents& contents) {
  std::vector<Value> values;
  for (const CellView& cell : contents) {
    if (!cell.erased && cell.key == key) values.push_back(cell.value);
  }
  return values;
}

}  // namespace

KeyPath path_of_key(const Teller& teller, Key key, When end) {
  const auto matters = [&](const Moment& moment) {
    return moment.kind == Event::Kind::drop ||
           (moment.changes_a_cell() && teller.history.array(moment.array).holds_entries() &&
            values_of(key, moment.cells) != values_of(key, moment.before));
  };
  KeyPath path;
  for (When at = teller.first(matters); at && (!end || at < end);
       at = teller.first(matters, *at + 1)) {
    const Moment& moment = teller[at];
    std::vector<KeyHome> here;
    std::erase_if(path.homes, [&](const KeyHome& home) {
      const Moment& store = teller[home.store];
      const bool is_here = store.array == moment.array &&
                           (moment.kind == Event::Kind::drop || store.index == moment.index);
      if (is_here) here.push_back(home);
      return is_here;
    });
    const std::vector<Value> values = values_of(key, moment.cells);
    if (values.size() < here.size()) {
      path.removal = at;
      path.last_store = here.back().store;
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
      path.homes.push_back({i < here.size() ? here[i].store : *at, *at, values[i]});
    }
  }
  std::sort(path.homes.begin(), path.homes.end(),
            [](const KeyHome& a, const KeyHome& b) { return a.store < b.store; });
  return path;
}

}  // namespace hashlab::checks
