// Exercise `fixed_hashes`: four hash functions with no randomness in them.
//
// In all four functions, m is any number from 1 to 2^64 - 1. A string is a sequence of bytes, and
// each byte is a number from 0 to 255. The zero byte (NUL) and the bytes above 127 get no special
// treatment.
//
// For a string of n bytes, `sum_hash` and `xor_hash` must take time proportional to n.
// `polynomial_hash` may use up to n^2 multiplications, so you may compute each power separately.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/fixed_hashes.hpp> and the headers that it includes.

#include <hashlab/hash_families/fixed_hashes.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {

/// The division method: the remainder when `key` is divided by m.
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

/// The bytes of `text` as the coefficients of a polynomial in `base`, mod m.
///
/// For example, the bytes 1, 2, 3 with base 10 give 123 mod m. In general, the n bytes s[0], ...,
/// s[n-1] give (s[0] * base^(n-1) + s[1] * base^(n-2) + ... + s[n-1]) mod m.
///
/// The result must be exact for every 64-bit base and m. The empty string gives 0.
std::uint64_t polynomial_hash(std::string_view text, std::uint64_t base, std::uint64_t m) {
  todo("polynomial_hash", text, base, m);
}

}  // namespace hashlab
