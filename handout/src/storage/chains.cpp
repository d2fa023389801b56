#include <hashlab/storage/chains.hpp>

#include "../meter.hpp"
#include "array_state.hpp"
#include "event_log.hpp"

namespace hashlab {

Node::Node(Key key, Value initial_value, Link rest)
    : value(initial_value), next(std::move(rest)), key_(key) {
  if (detail::logging) detail::log_new_node(&last_compared_, key, value);
}

Node::~Node() {
  if (detail::logging) detail::log_freed_node(&last_compared_);
  while (next) next = std::move(next->next);
}

void Node::count_comparison(std::uint64_t& last_compared) {
  using detail::meter;
  meter.spend(1);
  if (std::exchange(last_compared, meter.epoch) != meter.epoch) ++meter.activity.comparisons;
  if (detail::logging) detail::log_comparison(&last_compared);
}

Chains::Chains(std::size_t size, const HashFunction& first)
    : Array(Storage::chains, size, {first}) {}

Chains::Chains(std::size_t size, const HashFunction& first, const HashFunction& second)
    : Array(Storage::chains, size, {first, second}) {}

Link& Chains::operator[](std::size_t index) {
  detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_loan(state, index);
  return state.chains[index];
}

// The nodes that it leads to can be changed all the same.
const Link& Chains::operator[](std::size_t index) const {
  detail::ArrayState& state = touch(index);
  if (detail::logging) detail::log_loan(state, index);
  return state.chains[index];
}

}  // namespace hashlab
