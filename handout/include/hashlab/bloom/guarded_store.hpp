/// @file
/// Exercise `guarded_store`: a filter in front of a slow store, to save its reads.
#pragma once

#include <hashlab/filter.hpp>
#include <memory>
#include <optional>
#include <vector>

namespace hashlab {

/// A key-value store, such as a file on a disk or a database across a network.
class Store {
 public:
  virtual ~Store() = default;

  /// Stores `value` under `key`, in place of any earlier value.
  virtual void put(Key key, Value value) = 0;

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  virtual std::optional<Value> get(Key key) const = 0;

  /// Removes `key`, and says whether it was present.
  virtual bool remove(Key key) = 0;

  /// All the keys, in any order.
  virtual std::vector<Key> keys() const = 0;
};

/// A store that answers as `slow` would, but asks `filter` first.
///
/// The filter is empty, while `slow` may hold entries already. Both outlive the guard, and from
/// now on keys are added and removed only through it.
/// - **G1** The filter is given every key that `slow` holds, and no key that it never held. A key
///   to which the filter already says yes need not be given.
/// - **G2** `get` and `remove` never reach `slow` for a key that the filter rules out.
/// - **G3** Otherwise each call makes the one matching call on `slow`, and no other. The guard
///   keeps no keys or values of its own.
///
/// The cost that is judged is that of G2 and G3: calls on `slow`. Ask the filter as often as you
/// like.
std::unique_ptr<Store> make_guarded_store(Store& slow, Filter& filter);

}  // namespace hashlab
