#include "array_state.hpp"

#include "event_log.hpp"

namespace hashlab::detail {

ArrayState::ArrayState(Storage kind, std::size_t cells, std::vector<HashFunction> serving,
                       std::uint64_t original)
    : storage(kind),
      id(++last_id),
      size(cells),
      functions(std::move(serving)),
      slots(kind == Storage::slots ? cells : 0),
      chains(kind == Storage::chains ? cells : 0),
      tables(kind == Storage::directory ? cells : 0),
      words(kind == Storage::words ? cells : 0) {
  all().emplace(id, this);
  if (logging) log_make(*this, original);
}

ArrayState::ArrayState(const ArrayState& other)
    : ArrayState(other.storage, other.size, other.functions, other.id) {
  slots = other.slots;
  tables = other.tables;
  words = other.words;
}

ArrayState::~ArrayState() {
  if (logging) log_drop(*this);
  all().erase(id);
}

std::map<std::uint64_t, ArrayState*>& ArrayState::all() {
  // Never destroyed, so that an array in a global variable can outlive main().
  static auto& arrays = *new std::map<std::uint64_t, ArrayState*>;
  return arrays;
}

checks::ArrayView ArrayState::view() const {
  checks::ArrayView view{storage, id, size};
  for (const HashFunction& function : functions) view.functions.push_back(function.id());
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const Slot& slot = slots[i];
    if (!slot.empty()) view.cells.push_back({i, slot.erased(), slot.key(), slot.value()});
  }
  // A list that a moved-from or released link has closed into a ring must not hang the test.
  constexpr std::size_t most_nodes = std::size_t{1} << 18;
  for (std::size_t i = 0; i < chains.size(); ++i) {
    for (const Node* node = chains[i].get(); node != nullptr; node = node->next.get()) {
      if (view.cells.size() == most_nodes) break;
      view.cells.push_back({i, false, node->key_, node->value});
    }
  }
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (tables[i].size() > 0) view.cells.push_back({i, false, 0, tables[i].state_->id});
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] != 0) view.cells.push_back({i, false, 0, words[i]});
  }
  return view;
}

std::vector<checks::CellView> ArrayState::cell_view(std::size_t index) const {
  std::vector<checks::CellView> cells;
  if (storage == Storage::slots && !slots[index].empty()) {
    cells.push_back({index, slots[index].erased(), slots[index].key(), slots[index].value()});
  } else if (storage == Storage::directory && tables[index].size() > 0) {
    cells.push_back({index, false, 0, tables[index].state_->id});
  } else if (storage == Storage::words && words[index] != 0) {
    cells.push_back({index, false, 0, words[index]});
  } else if (storage == Storage::chains) {
    for (const Node* node = chains[index].get();
         node != nullptr && is_live_node(&node->last_compared_) &&
         cells.size() <= checks::Event::longest_list;
         node = node->next.get()) {
      cells.push_back({index, false, node->key_, node->value});
    }
  }
  return cells;
}

void ArrayState::alter(std::size_t index, Key key, Value value) {
  if (index < slots.size() && slots[index].holds(key)) slots[index].entry_.value = value;
  if (index < words.size()) words[index] = value;
  Node* head = index < chains.size() ? chains[index].get() : nullptr;
  for (Node* node = head; node != nullptr; node = node->next.get()) {
    if (node->key_ == key) node->value = value;
  }
  if (logging && index < size) log_change(checks::Event::Kind::alter, *this, index);
}

}  // namespace hashlab::detail
