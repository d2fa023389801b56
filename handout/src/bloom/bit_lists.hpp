#pragma once

// Words as lists of bits, for the checker of the Bloom filters.

#include <bit>
#include <hashlab/bloom/bloom_filter.hpp>
#include <hashlab/testing/picture.hpp>

namespace hashlab::checks {

using Bits = std::vector<std::uint64_t>;

inline constexpr std::size_t bits_in_word = 64;

inline std::size_t word_of(std::uint64_t bit) {
  return static_cast<std::size_t>(bit / bits_in_word);
}

inline std::uint64_t mask_of(std::uint64_t bit) { return std::uint64_t{1} << bit % bits_in_word; }

inline std::size_t words_for(std::size_t bits) { return (bits + bits_in_word - 1) / bits_in_word; }

// Enough to go through the filter bit by bit, or through all pairs of positions.
inline std::uint64_t filter_budget(BloomShape shape) {
  return 1000 + (100 + 4 * shape.hashes) * shape.hashes + 400 * words_for(shape.bits);
}

// The bits that are 1 in `these` and 0 in `those`.
inline Bits only_in(const std::vector<std::uint64_t>& these,
                    const std::vector<std::uint64_t>& those) {
  Bits bits;
  for (std::size_t i = 0; i < these.size(); ++i) {
    const std::uint64_t other = i < those.size() ? those[i] : 0;
    for (std::uint64_t rest = these[i] & ~other; rest != 0; rest &= rest - 1) {
      bits.push_back(bits_in_word * i + static_cast<std::uint64_t>(std::countr_zero(rest)));
    }
  }
  return bits;
}

inline std::string difference_text(const Bits& missing, const Bits& extra) {
  std::string zeros = "bits {" + list_of(missing) + "} are 0 and should be 1";
  std::string ones = "bits {" + list_of(extra) + "} are 1 and should be 0";
  if (missing.empty()) return ones;
  return extra.empty() ? zeros : zeros + ", and " + ones;
}

}  // namespace hashlab::checks
