/// @file
/// Storage with a linked list in each cell.
#pragma once

#include <hashlab/storage/array.hpp>

namespace hashlab {

class Node;

/// A pointer that owns a node, and so also the rest of the list. A null link ends a list.
using Link = std::unique_ptr<Node>;

/// One entry of a singly linked list. Make one with `std::make_unique<Node>(key, value, next)`.
class Node {
 public:
  /// A node in front of the list `rest`.
  Node(Key key, Value initial_value, Link rest = nullptr);
  /// Frees the rest of the list, without recursion.
  ~Node();

  /// The key. Reading it counts as one *comparison*. Reading the same node's key again in the same
  /// call does not count again.
  Key key() const {
    count_comparison(last_compared_);
    return key_;
  }

  Value value;  ///< The value.
  Link next;    ///< The rest of the list.

 private:
  friend struct detail::ArrayState;
  static void count_comparison(std::uint64_t& last_compared);

  Key key_;
  mutable std::uint64_t last_compared_ = 0;
};

/// An array of *buckets*: cells that each hold the head of a linked list. All lists are empty at
/// first. The array cannot be copied.
class Chains : public Array {
 public:
  /// An array of size 0. Assign a real array to it later.
  Chains() = default;
  /// `size` buckets, with one hash function.
  Chains(std::size_t size, const HashFunction& first);
  /// `size` buckets, with two hash functions.
  Chains(std::size_t size, const HashFunction& first, const HashFunction& second);
  /// Takes the buckets of `other`, which is left with none.
  Chains(Chains&& other) noexcept = default;
  /// Frees its own lists and takes the buckets of `other`.
  Chains& operator=(Chains&& other) noexcept = default;

  /// The head of a bucket's list.
  Link& operator[](std::size_t index);
  /// The head of a bucket's list, read-only.
  const Link& operator[](std::size_t index) const;
};

}  // namespace hashlab
