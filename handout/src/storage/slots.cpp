#include <hashlab/storage/slots.hpp>

#include "../meter.hpp"
#include "array_state.hpp"
#include "event_log.hpp"

namespace hashlab {
namespace {

void note_change(const detail::ArrayState& state, std::size_t index,
                 checks::Event::Kind kind = checks::Event::Kind::write) {
  if (detail::logging) detail::log_change(kind, state, index);
}

}  // namespace

Entry detail::ArrayState::put(std::size_t index, Entry entry) {
  Slot& slot = slots[index];
  if (!slot.holds(entry.key) && !functions.empty()) ++meter.activity.moves;
  slot.state_ = Slot::State::occupied;
  return std::exchange(slot.entry_, entry);
}

Slots::Slots(std::size_t size) : Array(Storage::slots, size, {}) {}

Slots::Slots(std::size_t size, const HashFunction& first) : Array(Storage::slots, size, {first}) {}

Slots::Slots(std::size_t size, const HashFunction& first, const HashFunction& second)
    : Array(Storage::slots, size, {first, second}) {}

const Slot& Slots::operator[](std::size_t index) const {
  const detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_read(state, index);
  return state.slots[index];
}

void Slots::store(std::size_t index, Entry entry) {
  detail::ArrayState& state = touch(index);
  state.put(index, entry);
  note_change(state, index);
}

Entry Slots::exchange(std::size_t index, Entry entry) {
  detail::ArrayState& state = touch(index);
  const Entry old = state.put(index, entry);
  note_change(state, index, checks::Event::Kind::exchange);
  return old;
}

void Slots::clear(std::size_t index) {
  detail::ArrayState& state = touch(index);
  state.slots[index] = Slot();
  note_change(state, index);
}

void Slots::mark_erased(std::size_t index) {
  detail::ArrayState& state = touch(index);
  Slot& slot = state.slots[index];
  slot = Slot();
  slot.state_ = Slot::State::erased;
  note_change(state, index);
}

std::vector<Entry> Slots::entries() const {
  std::vector<Entry> found;
  for (const Slot& slot : *this) {
    if (slot.occupied()) found.push_back(slot.entry());
  }
  return found;
}

}  // namespace hashlab
