// Exercise `fixed_hashes`: four hash functions with no randomness in them.
//
// In all four, m is any number from 1 to 2^64 - 1. A string is a sequence of bytes, each a number
// from 0 to 255: NUL and the bytes above 127 are bytes like any other.
//
// For a string of n bytes, the sum and the XOR take time in proportion to n. The polynomial may
// take up to n^2 multiplications, so you may work out each power on its own.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/fixed_hashes.hpp> and the headers that it includes.

#include <hashlab/hash_families/fixed_hashes.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {

/// The division method: the remainder of `key` on division by m.
std::uint64_t division_hash(Key key, std::uint64_t m) {
  todo("division_hash", key, m);
}

/// The sum of the bytes of `text`, mod m. The empty string gives 0.
std::uint64_t sum_hash(std::string_view text, std::uint64_t m) {
  todo("sum_hash", text, m);
}

/// The XOR of the bytes of `text`, mod m. The empty string gives 0.
std::uint64_t xor_hash(std::string_view text, std::uint64_t m) {
  todo("xor_hash", text, m);
}

/// (s[0] * base^(n-1) + s[1] * base^(n-2) + ... + s[n-1]) mod m, for the n bytes s of `text`.
///
/// The result is exact for every 64-bit base and m. The empty string gives 0.
std::uint64_t polynomial_hash(std::string_view text, std::uint64_t base, std::uint64_t m) {
  todo("polynomial_hash", text, base, m);
}

}  // namespace hashlab
