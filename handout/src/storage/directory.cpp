#include <hashlab/storage/directory.hpp>

#include "array_state.hpp"
#include "event_log.hpp"

namespace hashlab {

Directory::Directory(std::size_t size, const HashFunction& first)
    : Array(Storage::directory, size, {first}) {}

Slots& Directory::operator[](std::size_t index) {
  detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_loan(state, index);
  return state.tables[index];
}

const Slots& Directory::operator[](std::size_t index) const {
  const detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_read(state, index);
  return state.tables[index];
}

}  // namespace hashlab
