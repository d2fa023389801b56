/// @file
/// What the four kinds of storage have in common.
#pragma once

#include <hashlab/hash_source.hpp>
#include <type_traits>

namespace hashlab {

/// Which class an array is.
enum class Storage { slots, chains, directory, words };

/// The internals of the storage classes. Your solutions do not need them.
namespace detail {
struct ArrayState;
}  // namespace detail

/// An array of cells, together with its hash functions.
///
/// Your tables must keep their entries in Slots, Chains, Directory or Words, and nowhere else.
/// These classes count the cells that you *touch* (read or write), so you do not write any
/// counters. They also let the tests see and draw your cells.
///
/// A *probe* is a distinct cell that one call touches. For example, a call that reads cell 3, then
/// cell 4, then cell 3 again makes two probes.
///
/// Arrays can be moved, swapped and kept in a `std::vector`. An index of size() or more throws
/// `std::out_of_range`.
///
/// During a call you may make as many temporary arrays as you like. Between calls, keep only the
/// arrays that the exercise's contract names. An array of size 0 does not count.
class Array {
 public:
  /// The number of cells.
  std::size_t size() const;

  /// The hash value of `key` under the array's first function.
  std::size_t hash(Key key) const;

  /// The hash value of `key` under the array's second function.
  std::size_t second_hash(Key key) const;

  /// The functions that it was built with, in order.
  const std::vector<HashFunction>& functions() const;

 protected:
  /// @cond INTERNAL
  Array();
  Array(Storage kind, std::size_t size, std::vector<HashFunction> functions);
  Array(const Array& other);
  Array(Array&& other) noexcept;
  Array& operator=(const Array& other);
  Array& operator=(Array&& other) noexcept;
  ~Array();

  /// Records an access to one cell.
  detail::ArrayState& touch(std::size_t index) const;
  /// @endcond

 private:
  friend struct detail::ArrayState;
  detail::ArrayState* state_ = nullptr;
};

/// Lets a range-based `for` loop go through an array. The loop touches each cell in turn.
template <typename Cells>
class CellIterator {
 public:
  /// Points at cell `index` of `cells`.
  CellIterator(Cells& cells, std::size_t index) : cells_(&cells), index_(index) {}

  /// The cell.
  decltype(auto) operator*() const { return (*cells_)[index_]; }

  /// Moves to the next cell.
  CellIterator& operator++() {
    ++index_;
    return *this;
  }

  /// Whether both point at the same cell.
  bool operator==(const CellIterator&) const = default;

 private:
  Cells* cells_;
  std::size_t index_;
};

/// The first cell of an array.
template <typename Cells>
requires std::is_base_of_v<Array, Cells> CellIterator<Cells> begin(Cells& cells) {
  return {cells, 0};
}

/// The place after the last cell of an array.
template <typename Cells>
requires std::is_base_of_v<Array, Cells> CellIterator<Cells> end(Cells& cells) {
  return {cells, cells.size()};
}

}  // namespace hashlab
