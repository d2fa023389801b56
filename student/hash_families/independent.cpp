// Exercise `independent`: families in which several keys hash independently.
//
// Each family below lists its *universe* (the keys that it accepts), its *coefficients* (the
// numbers that pick one function) and its *guarantee* (what holds for a function drawn at random).
// *Uniform* means that all hash values are equally likely.
//
// You may assume that the arguments are valid.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/independent.hpp> and the headers that it includes.

#include <hashlab/hash_families/independent.hpp>
#include <hashlab/todo.hpp>
#include <utility>

namespace hashlab {
namespace {

// Each family takes two classes: a Member, which holds coefficients and evaluates the formula, and
// a Family, which makes members. Both interfaces are in <hashlab/family.hpp>.

}  // namespace

/// Simple tabulation: h(x) = T[0][x[0]] XOR ... XOR T[7][x[7]], for 1 <= bits <= 64.
///
/// T[0], ..., T[7] are tables of 256 numbers each. x[0], ..., x[7] are the bytes of x, with the
/// least significant first. For example, the key 0x0102 has x[0] = 2 and x[1] = 1, and its other
/// bytes are 0.
/// - Universe: all keys.
/// - Coefficients: 8 * 256 numbers, each below m = 2^bits. T[i][b] is the coefficient at index
///   256 * i + b.
/// - Guarantee: the hash values of any three distinct keys are independent and uniform.
/// - Cost: computing one hash value reads eight table entries. It must not copy or search the
///   tables.
std::unique_ptr<Family> make_tabulation_family(unsigned bits) {
  todo("make_tabulation_family", bits);
}

/// Polynomials: h(x) = ((c[0] + c[1] * x + ... + c[k-1] * x^(k-1)) mod p) mod m.
///
/// p is a prime of at most 2^61 - 1, 1 <= m <= p and k >= 1.
/// - Universe: 0 <= x < p.
/// - Coefficients: {c[0], ..., c[k-1]}, each with 0 <= c[i] < p. Any of them may be 0.
/// - Guarantee: the hash values of any k distinct keys are independent. If m = p, they are also
///   uniform.
/// - Cost: computing one hash value may use up to k^2 multiplications, so you may compute each
///   power separately.
std::unique_ptr<Family> make_polynomial_family(std::uint64_t p, std::uint64_t m, std::size_t k) {
  todo("make_polynomial_family", p, m, k);
}

}  // namespace hashlab
