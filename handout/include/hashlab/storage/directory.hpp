/// @file
/// Storage with a whole table in each cell.
#pragma once

#include <hashlab/storage/slots.hpp>

namespace hashlab {

/// The first level of a two-level table. Each of its cells, called a *bucket*, holds a Slots array.
/// All of those have size 0 at first.
///
/// @code
/// directory[bucket] = Slots(size, source.draw(size));
/// @endcode
class Directory : public Array {
 public:
  /// An array of size 0. Assign a real array to it later.
  Directory() = default;
  /// `size` buckets, with one hash function.
  Directory(std::size_t size, const HashFunction& first);

  /// A bucket's table.
  Slots& operator[](std::size_t index);
  /// A bucket's table, read-only.
  const Slots& operator[](std::size_t index) const;
};

}  // namespace hashlab
