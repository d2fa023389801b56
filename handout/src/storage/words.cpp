#include <hashlab/storage/words.hpp>

#include "array_state.hpp"
#include "event_log.hpp"

namespace hashlab {

Words::Words(std::size_t size, std::vector<HashFunction> functions)
    : Array(Storage::words, size, std::move(functions)) {}

std::uint64_t& Words::operator[](std::size_t index) {
  detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_loan(state, index);
  return state.words[index];
}

std::uint64_t Words::operator[](std::size_t index) const {
  const detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_read(state, index);
  return state.words[index];
}

}  // namespace hashlab
