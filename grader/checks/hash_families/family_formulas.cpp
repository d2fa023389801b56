#include <hashlab/hash_families/independent.hpp>
#include <hashlab/hash_families/universal.hpp>
#include <hashlab/testing/picture.hpp>

#include "checking/check.hpp"
#include "checks/hash_families/family_model.hpp"

namespace grader {
namespace {

using hashlab::add_mod;
using hashlab::mul_mod;
using hashlab::checks::text;

const char* const universal_header = "hash_families/universal.hpp";
const char* const independent_header = "hash_families/independent.hpp";

std::string modulus_code(std::uint64_t p) {
  return p == hashlab::mersenne_61 ? "mersenne_61" : literal(p);
}

std::uint64_t largest_with(unsigned bits) { return all_ones >> (64 - bits); }

Coefficients reversed(const Coefficients& c) { return {c.rbegin(), c.rend()}; }

std::uint64_t polynomial_at(const Coefficients& c, Key x, std::uint64_t p) {
  std::uint64_t sum = 0;
  for (std::size_t i = c.size(); i-- > 0;) sum = add_mod(mul_mod(sum, x, p), c[i], p);
  return sum;
}

std::uint64_t dot_product_at(const Coefficients& a, Key x, std::uint64_t m) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < a.size() && x > 0; ++i, x /= m)
    sum = add_mod(sum, mul_mod(a[i], x % m, m), m);
  return sum;
}

// The table entries that key x selects, folded together.
template <typename Fold>
std::uint64_t tabulated(const Coefficients& c, Key x, std::size_t table_stride, Fold fold) {
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i < 8; ++i, x >>= 8) hash = fold(hash, c[table_stride * i + (x & 255)]);
  return hash;
}

// The last guess, for a modulus whose square does not fit in an int.
FamilyMistake overflow_at(std::uint64_t modulus) {
  return {
      "The numbers here are large. How many bits can a product have before you reduce it, and "
      "do all your variables hold 64?",
      [modulus](const Evaluation&) { return modulus > (std::uint64_t{1} << 15); }};
}

// For a polynomial whose coefficients, lowest first, are `in_order(c)`.
std::vector<FamilyMistake> polynomial_mistakes(std::uint64_t p, std::uint64_t m,
                                               Coefficients (*in_order)(const Coefficients&)) {
  return {
      {"Can the result of your last addition, or of your last fold, still be p or a little more?",
       [=](const Evaluation& e) {
         const std::uint64_t unreduced = polynomial_at(in_order(e.c), e.key, p) + p;
         return e.actual == unreduced % m || (m == p && e.actual % p == unreduced % p);
       }},
      {"Where is the result brought into the range 0 to m - 1?",
       [=](const Evaluation& e) { return e.actual == polynomial_at(in_order(e.c), e.key, p); }},
      {"The formula gives these values if it is reduced mod m alone. Have p and m changed places "
       "on their way from the factory to the member, or is mod p missing?",
       [=](const Evaluation& e) { return e.actual == polynomial_at(in_order(e.c), e.key, m); }},
      {"Which coefficient is the constant term?",
       [=](const Evaluation& e) {
         return e.actual == polynomial_at(reversed(in_order(e.c)), e.key, p) % m;
       }},
      {"Does every coefficient take part, the first and the last included?",
       [=](const Evaluation& e) {
         Coefficients no_constant = in_order(e.c);
         Coefficients no_leader = no_constant;
         no_constant.front() = no_leader.back() = 0;
         return e.actual == polynomial_at(no_constant, e.key, p) % m ||
                e.actual == polynomial_at(no_leader, e.key, p) % m;
       }},
      overflow_at(p),
  };
}

// The polynomial with given values at 0, ..., k - 1, by Newton's divided differences.
std::function<Coefficients(const std::uint64_t*)> interpolation(std::uint64_t p, std::size_t k) {
  Numbers inverse{0, 1};
  for (std::size_t i = 2; i < k; ++i) inverse.push_back(mul_mod(p - p / i, inverse[p % i], p));
  return [=](const std::uint64_t* values) {
    Coefficients c(values, values + k);
    for (std::size_t gap = 1; gap < k; ++gap) {
      for (std::size_t i = k - 1; i >= gap; --i) {
        c[i] = mul_mod(c[i] + p - c[i - 1], inverse[gap], p);
      }
    }
    for (std::size_t node = k - 1; node-- > 0;) {
      for (std::size_t i = node; i + 1 < k; ++i) c[i] = (c[i] + p - mul_mod(node, c[i + 1], p)) % p;
    }
    return c;
  };
}

}  // namespace

FamilyModel carter_wegman_model(std::uint64_t p, std::uint64_t m) {
  FamilyModel model{
      .header = universal_header,
      .call = text("make_carter_wegman_family(", modulus_code(p), ", ", modulus_code(m), ")"),
      .make = [=] { return hashlab::make_carter_wegman_family(p, m); },
      .largest_key = p - 1,
      .largest_value = m - 1,
      .ranges = {{1, p - 1}, {0, p - 1}},
      .coefficient_name = [](std::size_t i) { return std::string(i == 0 ? "a" : "b"); },
      .value = [=](const Coefficients& c, Key x) { return (mul_mod(c[0], x, p) + c[1]) % p % m; },
      .mistakes = polynomial_mistakes(p, m, reversed),
      .draw_hint =
          "Can draw() give every a from 1 to p - 1 and every b from 0 to p - 1, each on "
          "its own, and nothing else? What would a = 0 do?"};
  if (m == p) {
    model.telling_keys = {0, 1};
    model.recover = [p](const std::uint64_t* h) {
      return Coefficients{(h[1] + p - h[0]) % p, h[0]};
    };
  }
  return model;
}

FamilyModel linear_model(std::uint64_t p) {
  FamilyModel model = carter_wegman_model(p, p);
  model.call = text("make_linear_family(", modulus_code(p), ")");
  model.make = [p] { return hashlab::make_linear_family(p); };
  return model;
}

FamilyModel dot_product_model(std::uint64_t m, std::size_t digits) {
  FamilyModel model{
      .header = universal_header,
      .call = text("make_dot_product_family(", modulus_code(m), ", ", digits, ")"),
      .make = [=] { return hashlab::make_dot_product_family(m, digits); },
      .largest_value = m - 1,
      .ranges = std::vector<CoefficientRange>(digits, {0, m - 1}),
      .coefficient_name = [](std::size_t i) { return text("a[", i, "]"); },
      .value = [m](const Coefficients& a, Key x) { return dot_product_at(a, x, m); },
      .mistakes = {{"Is the sum reduced mod m after its last term?",
                    [m](const Evaluation& e) {
                      return e.actual % m == dot_product_at(e.c, e.key, m);
                    }},
                   {"Which digit of the key does a[0] multiply?",
                    [m](const Evaluation& e) {
                      return e.actual == dot_product_at(reversed(e.c), e.key, m);
                    }},
                   overflow_at(m),
                   {"The keys or the powers here are large. Does a key above 2^32, or a power of m "
                    "above 2^64, fit where you keep it?",
                    [](const Evaluation& e) { return e.key > INT32_MAX || e.c.size() > 16; }}},
      .draw_hint = "Is each a[i] drawn on its own from all of 0 to m - 1, zero included?"};
  hashlab::Wide power{0, 1};
  for (; power.high == 0 && model.telling_keys.size() < digits;
       power = hashlab::mul_wide(power.low, m)) {
    model.telling_keys.push_back(power.low);
  }
  model.largest_key = power.high == 0 ? power.low - 1 : all_ones;
  if (model.telling_keys.size() < digits) model.telling_keys.clear();
  model.recover = [digits](const std::uint64_t* h) { return Coefficients(h, h + digits); };
  return model;
}

FamilyModel multiply_shift_model(unsigned bits) {
  FamilyModel model{
      .header = universal_header,
      .call = text("make_multiply_shift_family(", bits, ")"),
      .make = [bits] { return hashlab::make_multiply_shift_family(bits); },
      .largest_key = all_ones,
      .largest_value = largest_with(bits),
      .ranges = {{1, all_ones, 2}},
      .coefficient_name = [](std::size_t) { return std::string("a"); },
      .value = [bits](const Coefficients& a, Key x) { return a[0] * x >> (64 - bits); },
      .mistakes = {{"The wrong values equal the low bits of the product. Which bits depend on the "
                    "whole key?",
                    [bits](const Evaluation& e) {
                      return e.actual == (e.c[0] * e.key & largest_with(bits));
                    }},
                   {"How many bits are left after your shift?",
                    [bits](const Evaluation& e) {
                      return bits < 64 && e.actual == e.c[0] * e.key >> bits;
                    }},
                   {"What does a right shift do to a signed number whose top bit is set?",
                    [bits](const Evaluation& e) {
                      return e.actual == (e.c[0] * e.key >> (64 - bits) | ~largest_with(bits));
                    }},
                   {"Here bits is 64. Does 2^64, or a shift by 64, exist in 64 bits?",
                    [bits](const Evaluation&) { return bits == 64; }}},
      .draw_hint = "Is the multiplier always odd, with all its other 63 bits random?"};
  // Key 2^j moves a's bits up by j, so a few keys show them all.
  for (unsigned j = 0; j < 64; j += bits) model.telling_keys.push_back(Key{1} << j);
  model.recover = [bits](const std::uint64_t* h) {
    std::uint64_t a = 0;
    for (unsigned j = 0; j < 64; j += bits) a |= *h++ << (64 - bits) >> j;
    return Coefficients{a};
  };
  return model;
}

FamilyModel tabulation_model(unsigned bits) {
  return {
      .header = independent_header,
      .call = text("make_tabulation_family(", bits, ")"),
      .make = [bits] { return hashlab::make_tabulation_family(bits); },
      .largest_key = all_ones,
      .largest_value = largest_with(bits),
      .ranges = std::vector<CoefficientRange>(2048, {0, largest_with(bits)}),
      .coefficient_name = [](std::size_t i) { return text("T[", i / 256, "][", i % 256, "]"); },
      .value = [](const Coefficients& c, Key x) { return tabulated(c, x, 256, std::bit_xor()); },
      .mistakes =
          {{"Does each byte of the key have a table of its own?",
            [](const Evaluation& e) {
              return e.actual == tabulated(e.c, e.key, 0, std::bit_xor());
            }},
           {"Do all eight bytes take part, also those that are 0?",
            [](const Evaluation& e) {
              // The entries of some bytes at the top, left out, would explain it.
              std::uint64_t hash = 0;
              for (std::size_t i = 0; i < 8; ++i) {
                if (e.actual == hash) return true;
                hash ^= e.c[256 * i + (e.key >> 8 * i & 255)];
              }
              return false;
            }},
           {"Which byte of the key is x[0]?",
            [](const Evaluation& e) {
              return e.actual == tabulated(e.c, __builtin_bswap64(e.key), 256, std::bit_xor());
            }},
           {"Which operation combines the eight entries?",
            [bits](const Evaluation& e) {
              const std::uint64_t sum = tabulated(e.c, e.key, 256, std::plus());
              return e.actual == sum || e.actual == (sum & largest_with(bits)) ||
                     e.actual == tabulated(e.c, e.key, 256, std::bit_or());
            }},
           {"Each key that went wrong has a byte above 127. Is that byte read as negative?",
            [](const Evaluation& e) { return (e.key & 0x8080808080808080) != 0; }},
           {"The values here have 32 bits or more. Do all your variables and masks hold 64 bits?",
            [bits](const Evaluation&) { return bits >= 32; }}},
      .draw_hint = "Is each of the 8 * 256 entries drawn on its own, with all of its bits random?"};
}

FamilyModel polynomial_model(std::uint64_t p, std::uint64_t m, std::size_t k) {
  FamilyModel model{
      .header = independent_header,
      .call = text("make_polynomial_family(", modulus_code(p), ", ", modulus_code(m), ", ", k, ")"),
      .make = [=] { return hashlab::make_polynomial_family(p, m, k); },
      .largest_key = p - 1,
      .largest_value = m - 1,
      .ranges = std::vector<CoefficientRange>(k, {0, p - 1}),
      .coefficient_name = [](std::size_t i) { return text("c[", i, "]"); },
      .value = [=](const Coefficients& c, Key x) { return polynomial_at(c, x, p) % m; },
      .mistakes = polynomial_mistakes(p, m, [](const Coefficients& c) { return c; }),
      .draw_hint =
          "Does draw() pick all k coefficients, each on its own from all of 0 to p - 1? "
          "May the highest be 0?"};
  if (m == p && k <= p) {
    for (Key key = 0; key < k; ++key) model.telling_keys.push_back(key);
    model.recover = interpolation(p, k);
  }
  return model;
}

}  // namespace grader
