// Exercise `universal`: four families in which no pair of keys collides often.
//
// Two keys *collide* if they have the same hash value. Each family below lists its *universe* (the
// keys that it accepts), its *coefficients* (the numbers that pick one function) and its
// *guarantee* (what holds for a function drawn at random).
//
// You may assume that the arguments are valid. In particular, p is a prime of at most 2^61 - 1.
// Hash values must be exact, so a product must not overflow before you take its remainder. No call
// may take time proportional to p or m.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/universal.hpp> and the headers that it includes.

#include <hashlab/hash_families/universal.hpp>
#include <hashlab/todo.hpp>
#include <utility>

namespace hashlab {
namespace {

// Each family takes two classes: a Member, which holds coefficients and evaluates the formula, and
// a Family, which makes members. Both interfaces are in <hashlab/family.hpp>.

}  // namespace

/// Random linear functions: h(x) = (a * x + b) mod p.
///
/// - Universe: 0 <= x < p.
/// - Coefficients: {a, b}, with 1 <= a < p and 0 <= b < p.
/// - Guarantee: two distinct keys never collide.
std::unique_ptr<Family> make_linear_family(std::uint64_t p) {
  todo("make_linear_family", p);
}

/// Carter and Wegman's family: h(x) = ((a * x + b) mod p) mod m, for 1 <= m <= p.
///
/// - Universe: 0 <= x < p.
/// - Coefficients: {a, b}, with 1 <= a < p and 0 <= b < p.
/// - Guarantee: two distinct keys collide with probability at most 1/m.
std::unique_ptr<Family> make_carter_wegman_family(std::uint64_t p, std::uint64_t m) {
  todo("make_carter_wegman_family", p, m);
}

/// The dot product: h(x) = (a[0] * x[0] + ... + a[d-1] * x[d-1]) mod m, for a prime m < 2^61.
///
/// x[0], ..., x[d-1] are the d = `digits` digits of x in base m, with the least significant first.
/// For example, with m = 7 and d = 2, the key 23 = 2 + 3 * 7 has x[0] = 2 and x[1] = 3.
/// - Universe: the keys below m^d. If m^d >= 2^64, that is every key.
/// - Coefficients: {a[0], ..., a[d-1]}, each with 0 <= a[i] < m.
/// - Guarantee: two distinct keys collide with probability exactly 1/m.
std::unique_ptr<Family> make_dot_product_family(std::uint64_t m, std::size_t digits) {
  todo("make_dot_product_family", m, digits);
}

/// Multiply-shift: h(x) is the top `bits` bits of (a * x) mod 2^64, for 1 <= bits <= 64.
///
/// - Universe: all keys.
/// - Coefficients: {a}, any odd 64-bit number.
/// - Guarantee: two distinct keys collide with probability at most 2/m, where m = 2^bits.
std::unique_ptr<Family> make_multiply_shift_family(unsigned bits) {
  todo("make_multiply_shift_family", bits);
}

}  // namespace hashlab
