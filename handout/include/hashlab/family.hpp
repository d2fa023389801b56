/// @file
/// The interface of a family of hash functions.
#pragma once

#include <hashlab/entry.hpp>
#include <hashlab/random.hpp>
#include <memory>
#include <vector>

namespace hashlab {

/// The numbers that pick one function from a family, such as a and b in (a * x + b) mod p.
using Coefficients = std::vector<std::uint64_t>;

/// One hash function of a family. It never changes, and it must still work after its Family object
/// is destroyed.
class Member {
 public:
  virtual ~Member() = default;

  /// The hash value of `key`. The key is always in the family's *universe*: the set of keys that
  /// its functions accept.
  virtual std::uint64_t operator()(Key key) const = 0;
};

/// A set of hash functions that share one formula and differ in their coefficients. Each family
/// states its universe, its formula and its coefficients.
class Family {
 public:
  virtual ~Family() = default;

  /// The function with these coefficients. You may assume that they are valid for the family.
  virtual std::unique_ptr<Member> member(const Coefficients& coefficients) const = 0;

  /// A random function of the family. Every member must be equally likely.
  ///
  /// Take all randomness from `random`. You may take as many numbers as you like, in any order.
  virtual std::unique_ptr<Member> draw(Random& random) const = 0;
};

}  // namespace hashlab
