/// @file
/// The only source of random numbers that a solution may use.
#pragma once

#include <cstdint>

namespace hashlab {

/// A random number generator (SplitMix64). A given seed produces the same numbers on every machine.
///
/// It also works with the distributions of the standard library. Pass it by reference, because a
/// copy would repeat the numbers of the original.
class Random {
 public:
  /// The type of the numbers.
  using result_type = std::uint64_t;

  /// Equal seeds give equal sequences.
  explicit Random(std::uint64_t seed = 0) : state_(seed) {}

  /// A random 64-bit number. All values are equally likely.
  std::uint64_t operator()();

  /// A random number from 0 to bound - 1, all equally likely. Throws std::domain_error if bound
  /// is 0.
  std::uint64_t below(std::uint64_t bound);

  /// The current state. A new generator with this seed gives the numbers that this one would give
  /// next.
  std::uint64_t state() const { return state_; }

  /// The smallest number that it gives.
  static constexpr std::uint64_t min() { return 0; }

  /// The largest number that it gives.
  static constexpr std::uint64_t max() { return ~std::uint64_t{0}; }

 private:
  std::uint64_t state_;
};

}  // namespace hashlab
