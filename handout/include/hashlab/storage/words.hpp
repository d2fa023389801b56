/// @file
/// Storage for bits.
#pragma once

#include <hashlab/storage/array.hpp>

namespace hashlab {

/// An array of 64-bit words, all 0 at first.
///
/// The bits are numbered across the words: for example, bit 70 of the array is bit 6 of word 1. In
/// general, bit i of the array is bit (i mod 64) of word (i / 64). Bit 0 of a word is its least
/// significant bit.
class Words : public Array {
 public:
  /// An array of size 0. Assign a real array to it later.
  Words() = default;
  /// `size` words (not bits), with the hash functions that choose bits in them.
  Words(std::size_t size, std::vector<HashFunction> functions);

  /// A word.
  std::uint64_t& operator[](std::size_t index);
  /// A word, read-only.
  std::uint64_t operator[](std::size_t index) const;
};

}  // namespace hashlab
