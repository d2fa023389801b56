/// @file
/// The interface of every table that can change.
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
  /// The number of cells m that each hashed array starts with, at least 1.
  std::size_t capacity = 16;

  /// The highest load, above 0. The load is the number of keys over the cells of all hashed arrays.
  double max_load = 0.5;

  /// Whether the table grows, or refuses a new key, when that key would take it above max_load.
  /// It may also grow somewhat earlier: see T5 of Table.
  bool grow = true;

  /// For cuckoo tables: how long one insertion goes on evicting keys. At least 2.
  std::size_t eviction_limit = 32;
};

/// A dictionary from keys to values.
///
/// Every table keeps these invariants between calls:
///
/// - **T1** Each key is stored exactly once, with its latest value, in the storage that the
///   exercise names. Answers come from there: keep no second copy of the entries.
/// - **T2** Every function comes from the HashSource that the table was given, and a function that
///   chooses a cell has the array's size as its range.
/// - **T3** With `grow` off, each array has exactly `capacity` cells. The table takes new keys for
///   as long as its load stays at or below `max_load`, and refuses them once it has reached
///   `max_load`. A key that takes the load from below `max_load` to above it may be added or
///   refused.
/// - **T4** With `grow` on, no key is refused, and the load is at most `max_load`. You may test the
///   load before or after you add a key, so one key over is accepted. Growing once in a call is
///   enough, even if a tiny table is still too full after it.
/// - **T5** Growing multiplies the size by a factor of your choice, from 1.1 to 16, and draws new
///   functions. A table that is under a quarter of the way to `max_load` does not grow for load.
///   With `grow` on you may also round the first size up, say to a prime or a power of two (to at
///   most 4 times `capacity`, or 17), and shrink a table that has lost most of its keys, to any
///   size that keeps T4 and T7.
/// - **T6** Tables share nothing with each other, and free all their memory when destroyed.
/// - **T7** With random functions and at half of `max_load`, a call takes constant time on average,
///   growth included. For example, a lookup must not copy an array, nor an insertion count through
///   one. The grader counts the steps of your code in small and in large tables, and compares them.
class Table {
 public:
  virtual ~Table() = default;

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  virtual Insertion insert(Key key, Value value) = 0;

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  virtual std::optional<Value> find(Key key) const = 0;

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  virtual bool erase(Key key) = 0;

  /// The number of keys stored, in constant time.
  virtual std::size_t size() const = 0;
};

}  // namespace hashlab
