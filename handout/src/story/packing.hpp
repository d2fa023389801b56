#pragma once

// A word of a filter, read as bits or as fingerprints.

#include <bit>

#include "history.hpp"

namespace hashlab::checks {

// The numbers, in the whole array, of the 1s of word `index`.
inline std::vector<std::uint64_t> ones_of(std::uint64_t index, std::uint64_t word) {
  std::vector<std::uint64_t> bits;
  for (; word != 0; word &= word - 1) {
    bits.push_back(64 * index + static_cast<std::uint64_t>(std::countr_zero(word)));
  }
  return bits;
}

inline std::vector<std::uint64_t> bits_set_by(const Moment& write) {
  return ones_of(write.index, word_in(write.cells) & ~word_in(write.before));
}

inline std::vector<std::uint64_t> bits_cleared_by(const Moment& write) {
  return ones_of(write.index, word_in(write.before) & ~word_in(write.cells));
}

struct SlotChange {
  std::uint64_t slot;  // in the whole array
  std::uint64_t bucket;
  std::uint64_t before;
  std::uint64_t after;
};

// What a write did to the slots of a cuckoo filter. Empty for any other array.
inline std::vector<SlotChange> slot_changes(const KnownArray& array, const Moment& write) {
  std::vector<SlotChange> changes;
  const std::uint64_t width = array.fingerprint_bits;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  for (std::uint64_t shift = 0; width > 0 && shift < 64; shift += width) {
    const std::uint64_t slot = (64 * write.index + shift) / width;
    const SlotChange change{slot, slot / array.slots_per_bucket,
                            word_in(write.before) >> shift & mask,
                            word_in(write.cells) >> shift & mask};
    if (change.before != change.after) changes.push_back(change);
  }
  return changes;
}

}  // namespace hashlab::checks
