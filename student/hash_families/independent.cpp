// Exercise `independent`: families in which several keys hash independently.
//
// The arguments are always valid.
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
/// x[0], ..., x[7] are the bytes of x, the least significant first.
/// - Universe: all keys.
/// - Coefficients: 8 * 256 numbers below m = 2^bits. T[i][b] is number 256 * i + b.
/// - Law: the values of any three distinct keys are independent and uniform.
/// - Cost: a value takes eight entries. Do not copy or search the tables for it.
std::unique_ptr<Family> make_tabulation_family(unsigned bits) {
  todo("make_tabulation_family", bits);
}

/// Polynomials: h(x) = ((c[0] + c[1] * x + ... + c[k-1] * x^(k-1)) mod p) mod m.
///
/// p is a prime of at most 2^61 - 1, 1 <= m <= p and k >= 1.
/// - Universe: 0 <= x < p.
/// - Coefficients: {c[0], ..., c[k-1]}, each with 0 <= c[i] < p. Any of them may be 0.
/// - Law: the values of any k distinct keys are independent, and uniform if m = p.
/// - Cost: a value may take up to k^2 multiplications, so you may work out each power on its own.
std::unique_ptr<Family> make_polynomial_family(std::uint64_t p, std::uint64_t m, std::size_t k) {
  todo("make_polynomial_family", p, m, k);
}

}  // namespace hashlab
