/// @file
/// The hash functions that tables and filters are given.
///
/// A table gets its hash functions from the HashSource that it was given. For example,
/// `source.draw(16)` *draws* a new function with values from 0 to 15. The number of possible
/// values, here 16, is the function's *range*.
///
/// You never write a hash function for a table. So a mistake in your hash families costs you no
/// points in the other parts.
#pragma once

#include <functional>
#include <hashlab/entry.hpp>
#include <memory>
#include <utility>
#include <vector>

namespace hashlab {

/// Describes how one drawn function behaves. Tests use such rules to force collisions. Your
/// solutions do not need them.
struct HashRule {
  /// The formulas, for a function with range m.
  enum class Kind {
    ideal,     ///< Fully random: each key gets an independent, uniform value.
    modulo,    ///< (key mod parameter) mod m, or key mod m if the parameter is 0.
    constant,  ///< parameter mod m.
    crowded,   ///< Random among `parameter` neighbouring values, wrapping from m - 1 to 0.
  };

  Kind kind = Kind::ideal;      ///< The formula.
  std::uint64_t parameter = 0;  ///< The number that the formula uses.
  /// Exceptions to the formula, as pairs of a key and its hash value. The value is taken mod m.
  std::vector<std::pair<Key, std::uint64_t>> pins = {};

  /// A fully random function.
  static HashRule ideal();
  /// The function key mod m. If `first` is not 0, the function (key mod first) mod m.
  static HashRule modulo(std::uint64_t first = 0);
  /// A function that gives every key the same hash value, `value` mod m.
  static HashRule constant(std::uint64_t value);
  /// A function that sends all keys to `width` neighbouring values around the end of the range.
  static HashRule crowded(std::uint64_t width);
  /// A copy of this rule with exceptions. For example, `rule.except({{7, 2}})` gives key 7 the hash
  /// value 2, and follows `rule` for all other keys.
  HashRule except(std::vector<std::pair<Key, std::uint64_t>> listed) const;
};

/// A script: the seed and the rules that decide which functions a HashSource gives.
struct HashScript {
  std::uint64_t seed = 0;            ///< The source of the randomness in the rules.
  std::vector<HashRule> first = {};  ///< The rules for the first draws, in order.
  HashRule then = {};                ///< The rule for every later draw.
};

/// Identifies one drawn function.
struct FunctionId {
  std::uint64_t source = 0;  ///< A hash of the source's seed.
  std::uint64_t draw = 0;    ///< How many functions the source gave before this one.
  std::uint64_t range = 0;   ///< The function's range.

  /// Equal ids name the same function.
  bool operator==(const FunctionId&) const = default;
};

/// A function from keys to 0, ..., range() - 1. It is cheap to copy.
class HashFunction {
 public:
  /// A placeholder with range 0. Assign a drawn function to it before you call it.
  HashFunction();
  /// The copy is the same function. Moving also copies, so the original always stays usable.
  HashFunction(const HashFunction& other);
  /// Becomes the same function as `other`.
  HashFunction& operator=(const HashFunction& other);
  ~HashFunction();

  /// The hash value of `key`. Throws std::domain_error if the range is 0.
  std::size_t operator()(Key key) const;

  /// The number of values that this function can give.
  std::size_t range() const { return static_cast<std::size_t>(id_.range); }

  /// Which function this is.
  FunctionId id() const { return id_; }

  /// For tests: a script that reproduces this function. A source with that script gives it as draw
  /// number `id().draw`.
  HashScript script() const;

  /// True if both are copies of one function. Also true if they are the same draw from two sources
  /// that have the same script.
  bool operator==(const HashFunction& other) const { return id_ == other.id_; }

 private:
  friend class HashSource;
  struct Formula;

  FunctionId id_;
  std::shared_ptr<const Formula> formula_;
};

/// Gives out hash functions. Each one is independent of the earlier ones.
///
/// All copies of a source share one count of draws. So a copy never repeats a function that another
/// copy has given.
class HashSource {
 public:
  /// Makes the function for one draw. Its arguments are the range and a seed.
  using Maker = std::function<std::function<std::size_t(Key)>(std::size_t, std::uint64_t)>;

  /// A source of ideal (fully random) functions.
  explicit HashSource(std::uint64_t seed = 0);
  /// A source that follows a script. It starts as if it had already made `draws` draws.
  explicit HashSource(HashScript script, std::uint64_t draws = 0);
  /// For experiments: a source whose functions are made by `maker`, for example from your own hash
  /// families.
  HashSource(std::uint64_t seed, Maker maker);
  /// The copy shares the original's count of draws. Moving also copies, so the original stays
  /// usable.
  HashSource(const HashSource& other);
  /// Shares the draws of `other` from now on.
  HashSource& operator=(const HashSource& other);
  ~HashSource();

  /// A new function with values 0, ..., range - 1.
  HashFunction draw(std::size_t range) const;

  /// How many functions it has given.
  std::uint64_t draws() const;

  /// The script that it follows.
  const HashScript& script() const;

  /// For tests: the function that draw number `draw` gives. This call does not count as a draw.
  HashFunction function(std::uint64_t draw, std::size_t range) const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace hashlab
