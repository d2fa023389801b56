/// @file
/// Storage with room for one entry in each cell.
#pragma once

#include <hashlab/storage/array.hpp>

namespace hashlab {

/// One cell. It is empty, or holds an entry, or holds a *tombstone*: a mark that an entry was
/// erased here.
class Slot {
 public:
  /// True if it holds neither an entry nor a tombstone.
  bool empty() const { return state_ == State::empty; }
  /// True if it holds an entry.
  bool occupied() const { return state_ == State::occupied; }
  /// True if it holds a tombstone.
  bool erased() const { return state_ == State::erased; }
  /// True if it holds an entry with this key.
  bool holds(Key key) const { return occupied() && entry_.key == key; }

  /// The entry of an occupied cell. For any other cell, the key and the value are 0.
  Entry entry() const { return entry_; }
  /// The key of entry().
  Key key() const { return entry_.key; }
  /// The value of entry().
  Value value() const { return entry_.value; }

 private:
  friend class Slots;
  friend struct detail::ArrayState;
  enum class State : std::uint8_t { empty, occupied, erased };

  Entry entry_;
  State state_ = State::empty;
};

/// An array of Slot cells, all empty at first.
///
/// @code
/// Slots cells(m, source.draw(m));
/// const std::size_t home = cells.hash(key);
/// if (cells[home].empty()) cells.store(home, {key, value});
/// @endcode
///
/// The tests count moves. A *move* is a store() or exchange() that puts a key into a cell that did
/// not hold that key. Only arrays that have a hash function count moves.
class Slots : public Array {
 public:
  /// An array of size 0. Assign a real array to it later.
  Slots() = default;
  /// `size` cells, with no hash function.
  explicit Slots(std::size_t size);
  /// `size` cells, with one hash function.
  Slots(std::size_t size, const HashFunction& first);
  /// `size` cells, with two hash functions.
  Slots(std::size_t size, const HashFunction& first, const HashFunction& second);

  /// Reads a cell.
  const Slot& operator[](std::size_t index) const;

  /// Puts an entry in a cell, and overwrites whatever was there.
  void store(std::size_t index, Entry entry);

  /// Puts an entry in a cell, and returns the entry() that was there.
  Entry exchange(std::size_t index, Entry entry);

  /// Makes a cell empty.
  void clear(std::size_t index);

  /// Leaves a tombstone in a cell.
  void mark_erased(std::size_t index);

  /// The entries of all occupied cells, in order. It touches every cell.
  std::vector<Entry> entries() const;
};

}  // namespace hashlab
