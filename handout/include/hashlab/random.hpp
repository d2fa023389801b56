/// @file
/// The only source of random numbers that a solution may use.
#pragma once

#include <cstdint>

namespace hashlab {

/// A seeded generator (SplitMix64) that gives the same numbers on every machine.
///
/// It also works with the distributions of the standard library. Pass it by reference: a copy
/// repeats the numbers of the original.
class Random {
 public:
  /// The type of the numbers.
  using result_type = std::uint64_t;

  /// Equal seeds give equal sequences.
  explicit Random(std::uint64_t seed = 0) : state_(seed) {}

  /// 64 uniform bits.
  std::uint64_t operator()();

  /// A uniform number from 0 to bound - 1. Throws std::domain_error if bound is 0.
  std::uint64_t below(std::uint64_t bound);

  /// The seed of a generator that would carry on from here.
  std::uint64_t state() const { return state_; }

  /// The smallest number that it gives.
  static constexpr std::uint64_t min() { return 0; }

  /// The largest number that it gives.
  static constexpr std::uint64_t max() { return ~std::uint64_t{0}; }

 private:
  std::uint64_t state_;
};

}  // namespace hashlab
