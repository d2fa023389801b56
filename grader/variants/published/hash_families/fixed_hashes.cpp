// The formulas as they are printed: the sum by recursion, and each power by a loop of its own. The
// XOR prints every byte.
#include <hashlab/hash_families/fixed_hashes.hpp>
#include <iostream>

namespace hashlab {

std::uint64_t division_hash(Key key, std::uint64_t m) { return key % m; }

std::uint64_t sum_hash(std::string_view text, std::uint64_t m) {
  if (text.empty()) return 0;
  return add_mod(static_cast<unsigned char>(text.front()), sum_hash(text.substr(1), m), m);
}

std::uint64_t xor_hash(std::string_view text, std::uint64_t m) {
  std::uint64_t parity = 0;
  for (const unsigned char byte : text) {
    parity ^= byte;
    std::cout << "parity " << parity << '\n';
  }
  return parity % m;
}

std::uint64_t polynomial_hash(std::string_view text, std::uint64_t base, std::uint64_t m) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::uint64_t term = static_cast<unsigned char>(text[i]);
    for (std::size_t j = i + 1; j < text.size(); ++j) term = mul_mod(term, base, m);
    sum = add_mod(sum, term, m);
  }
  return sum;
}

}  // namespace hashlab
