#include <hashlab/storage/array.hpp>
#include <stdexcept>
#include <string>

#include "../meter.hpp"
#include "array_state.hpp"

namespace hashlab {

using detail::ArrayState;
using detail::meter;

namespace {

const HashFunction& nth(const std::vector<HashFunction>& functions, std::size_t index,
                        const char* if_missing) {
  if (index >= functions.size()) throw std::logic_error(if_missing);
  return functions[index];
}

// These two are kept out of touch(). If it had their local variables, AddressSanitizer would set up
// guards round them on every access to a cell, which doubles its time.
[[noreturn, gnu::noinline]] void throw_no_cell(std::size_t index, std::size_t size) {
  throw std::out_of_range("there is no cell " + std::to_string(index) + " in an array of " +
                          std::to_string(size) + " cells");
}

[[gnu::noinline]] void list_probe(ArrayState& state, std::size_t index) {
  state.last_touched.resize(state.size);
  const auto epoch = static_cast<std::uint32_t>(meter.epoch);
  if (state.last_touched[index] == epoch) return;
  state.last_touched[index] = epoch;
  meter.activity.probes.push_back({state.id, index});
}

}  // namespace

Array::Array() = default;

Array::Array(Storage kind, std::size_t size, std::vector<HashFunction> functions) {
  meter.spend(size);
  state_ = new ArrayState(kind, size, std::move(functions));
}

Array::Array(const Array& other) {
  meter.spend(other.size());
  if (other.state_ != nullptr) state_ = new ArrayState(*other.state_);
}

Array::Array(Array&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {}

Array& Array::operator=(const Array& other) {
  if (this != &other) *this = Array(other);
  return *this;
}

Array& Array::operator=(Array&& other) noexcept {
  if (this != &other) delete std::exchange(state_, std::exchange(other.state_, nullptr));
  return *this;
}

Array::~Array() { delete state_; }

std::size_t Array::size() const { return state_ == nullptr ? 0 : state_->size; }

std::size_t Array::hash(Key key) const {
  return nth(functions(), 0, "hash(): this array has no function")(key);
}

std::size_t Array::second_hash(Key key) const {
  return nth(functions(), 1, "second_hash(): this array has no second function")(key);
}

const std::vector<HashFunction>& Array::functions() const {
  static const std::vector<HashFunction> none;
  return state_ == nullptr ? none : state_->functions;
}

ArrayState& Array::touch(std::size_t index) const {
  if (index >= size()) throw_no_cell(index, size());
  meter.spend(1);
  if (meter.recording && meter.activity.probes.size() < checks::Activity::listed_probes) {
    list_probe(*state_, index);
  }
  return *state_;
}

}  // namespace hashlab
