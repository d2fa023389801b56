/// @file
/// Modular arithmetic that never overflows, and primes.
#pragma once

#include <cstdint>

namespace hashlab {

/// The prime 2^61 - 1. It is the largest modulus that a hash family is given.
inline constexpr std::uint64_t mersenne_61 = (std::uint64_t{1} << 61) - 1;

/// A 128-bit number, equal to high * 2^64 + low.
struct Wide {
  std::uint64_t high = 0;  ///< The upper 64 bits.
  std::uint64_t low = 0;   ///< The lower 64 bits.
};

/// The product a * b, with all of its 128 bits.
Wide mul_wide(std::uint64_t a, std::uint64_t b);

/// (a * b) mod m, exact for all a and b. Throws std::domain_error if m is 0.
std::uint64_t mul_mod(std::uint64_t a, std::uint64_t b, std::uint64_t m);

/// (a + b) mod m, exact for all a and b. Throws std::domain_error if m is 0.
std::uint64_t add_mod(std::uint64_t a, std::uint64_t b, std::uint64_t m);

/// Whether n is prime.
bool is_prime(std::uint64_t n);

/// The smallest prime that is at least n. Throws std::overflow_error if that prime does not fit in
/// 64 bits.
std::uint64_t next_prime(std::uint64_t n);

}  // namespace hashlab
