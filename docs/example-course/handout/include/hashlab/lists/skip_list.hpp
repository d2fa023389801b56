/// @file
/// A set of numbers, kept in a skip list.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

namespace hashlab {

/// A sorted linked list with express lanes, which are called levels.
///
/// - **S1** Every key is in level 1. A key that is in one level is also in the next with chance
///   1/2, independently of all other keys. You may stop at 16 levels or more.
/// - **S2** Each call takes logarithmic time on average, in whatever order the keys came.
class SkipList {
 public:
  /// Frees every node.
  virtual ~SkipList() = default;

  /// Adds the key. Returns false, and changes nothing, if it is there already.
  virtual bool insert(int key) = 0;

  /// Whether the key is there.
  virtual bool contains(int key) const = 0;

  /// Removes the key. Returns false if it was not there.
  virtual bool erase(int key) = 0;

  /// How many keys there are.
  virtual std::size_t size() const = 0;

  /// How many levels the key is in. Throws std::out_of_range if it is not there.
  virtual std::size_t height(int key) const = 0;
};

/// An empty list, which tosses its coins with `Random(seed)`.
std::unique_ptr<SkipList> make_skip_list(std::uint64_t seed);

}  // namespace hashlab
