/// @file
/// The interface of every table that supports insertion and erasure.
#pragma once

#include <hashlab/hash_source.hpp>
#include <optional>

namespace hashlab {

/// What an insertion did.
enum class Insertion {
  added,     ///< The key was absent, and now is stored.
  replaced,  ///< The key was present, and now has the new value.
  refused,   ///< The key was absent and there is no room for it. No entry has changed.
};

/// The caller's choices for a table.
struct TableOptions {
  /// The number of cells m that each hashed array starts with. It is at least 1. A *hashed array*
  /// is an array that has a hash function.
  std::size_t capacity = 16;

  /// The highest load allowed. It is above 0. For example, 4 keys in 16 cells give a load of 0.25:
  /// the *load* is the number of keys, divided by the total number of cells in all hashed arrays.
  double max_load = 0.5;

  /// What happens when a new key would take the load above `max_load`. If true, the table grows. If
  /// false, it refuses the key. A table that grows may also do so somewhat earlier: see rule T5 of
  /// Table.
  bool grow = true;

  /// For cuckoo tables: the limit on how long one insertion goes on evicting keys (pushing them out
  /// of their cells). It is at least 2.
  std::size_t eviction_limit = 32;
};

/// A dictionary from keys to values.
///
/// Every table must follow these rules. They are *invariants*: they must hold between calls.
///
/// - **T1** Each key is stored exactly once, with its latest value, in the storage that the
///   exercise names. Read every answer from that storage. Do not keep a second copy of the entries.
/// - **T2** Every hash function comes from the HashSource that the table was given. For an array of
///   16 cells, call `source.draw(16)`: a function that chooses a cell must have a *range* (a number
///   of possible values) equal to the size of the array.
/// - **T3** With `grow` off, each array has exactly `capacity` cells. For example, a table of 7
///   cells with `max_load` 0.5 must add the first 3 keys. It may add or refuse the 4th, and if it
///   holds 4 keys it must refuse the next. In general, add a new key if the load will still be at
///   most `max_load`. Refuse it if the load has already reached `max_load`. If the key would take
///   the load from below `max_load` to above it, you may do either.
/// - **T4** With `grow` on, the table never refuses a key, and its load is at most `max_load`. You
///   may test the load before or after you add a key, so going over `max_load` by one key is
///   accepted. Growing once in a call is enough, even if a very small table is still too full after
///   that.
/// - **T5** To grow, multiply the size by a factor of your choice, from 1.1 to 16, and draw new
///   hash functions. While the load is below a quarter of `max_load`, the table must not grow
///   because of its load. With `grow` on, you have two more choices. First, you may round the
///   starting size up, for example to a prime or a power of two. The result must be at most
///   4 * `capacity` or 17, whichever is larger. Second, you may shrink a table that has lost most
///   of its keys, to any size at which T4 and T7 still hold.
/// - **T6** Tables share nothing with each other. A table frees all its memory when it is
///   destroyed.
/// - **T7** Calls must stay fast as the table gets larger. For example, a lookup must not copy an
///   array, and an insertion must not loop over an array to count its keys. In general, with random
///   hash functions and a load of half of `max_load`, a call takes constant time on average. That
///   average includes the time spent on growing. The grader counts the steps of your code in small
///   and in large tables, and compares them.
class Table {
 public:
  virtual ~Table() = default;

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  virtual Insertion insert(Key key, Value value) = 0;

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  virtual std::optional<Value> find(Key key) const = 0;

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  virtual bool erase(Key key) = 0;

  /// The number of keys stored. This call takes constant time.
  virtual std::size_t size() const = 0;
};

}  // namespace hashlab
