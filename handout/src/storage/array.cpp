#include <hashlab/storage/array.hpp>
#include <stdexcept>
#include <string>

#include "../meter.hpp"
#include "array_state.hpp"

namespace hashlab {

using detail::ArrayState;
using detail::meter;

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
  if (functions().empty()) throw std::logic_error("hash(): this array has no function");
  return state_->functions[0](key);
}

std::size_t Array::second_hash(Key key) const {
  if (functions().size() < 2) {
    throw std::logic_error("second_hash(): this array has no second function");
  }
  return state_->functions[1](key);
}

const std::vector<HashFunction>& Array::functions() const {
  static const std::vector<HashFunction> none;
  return state_ == nullptr ? none : state_->functions;
}

ArrayState& Array::touch(std::size_t index) const {
  if (index >= size()) {
    throw std::out_of_range("there is no cell " + std::to_string(index) + " in an array of " +
                            std::to_string(size()) + " cells");
  }
  meter.spend(1);
  if (meter.recording && meter.activity.probes.size() < checks::Activity::listed_probes) {
    state_->last_touched.resize(state_->size);
    const auto epoch = static_cast<std::uint32_t>(meter.epoch);
    if (std::exchange(state_->last_touched[index], epoch) != epoch) {
      meter.activity.probes.push_back({state_->id, index});
    }
  }
  return *state_;
}

}  // namespace hashlab
