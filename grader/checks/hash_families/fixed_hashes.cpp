#include <hashlab/testing/picture.hpp>

#include "bulk/muting.hpp"
#include "bulk/steps.hpp"
#include "checking/check.hpp"
#include "checking/growth.hpp"
#include "checks/hash_families/fixed_hash_calls.hpp"

namespace grader {
namespace {

using hashlab::checks::text;

constexpr std::uint64_t largest_modulus = ~std::uint64_t{0};

std::string random_bytes(std::size_t length, unsigned low, unsigned high) {
  std::string bytes(length, ' ');
  for (char& byte : bytes) byte = static_cast<char>(sampler().between(low, high));
  return bytes;
}

void expect_on_words(FixedHash hash) {
  for (const std::uint64_t m : {1009U, 7U, 64U, 1U, 100U}) {
    for (const std::size_t length : {0U, 1U, 2U, 3U, 8U, 30U}) {
      expect_hash({hash, random_bytes(length, ' ', '~'), m, sampler().between(2, 40)});
    }
  }
}

void expect_on_all_bytes(FixedHash hash) {
  std::string every(256, ' ');
  for (std::size_t i = 0; i < every.size(); ++i) every[i] = static_cast<char>(i);
  for (const std::uint64_t m : {1009U, 10U, 1024U}) {
    for (const std::string& bytes :
         {std::string("\x80"), std::string("\xff"), std::string("a\0b", 3), std::string("\0a\0", 3),
          std::string("caf\xc3\xa9"), random_bytes(41, 0, 255)}) {
      expect_hash({hash, bytes, m, 31});
    }
    for (std::size_t start = 0; start < every.size(); start += 64) {
      expect_hash({hash, every.substr(start, 64), m, 31});
    }
  }
}

std::vector<std::uint64_t> wide_moduli() {
  return {2147483647,           (std::uint64_t{1} << 32) + 3,
          hashlab::mersenne_61, std::uint64_t{1} << 63,
          largest_modulus - 58, largest_modulus};
}

void expect_on_wide_moduli(FixedHash hash) {
  for (const std::uint64_t m : wide_moduli()) expect_hash({hash, random_bytes(9, ' ', '~'), m});
}

HIDDEN_TEST(fixed_hashes, division, 3,
            "division gives the remainder, for all 64-bit keys and moduli") {
  std::vector<std::uint64_t> moduli = wide_moduli();
  moduli.insert(moduli.begin(), {10, 1, 16, 701});
  for (const std::uint64_t m : moduli) {
    for (const hashlab::Key key : {std::uint64_t{0}, m - 1, m, m + 1, std::uint64_t{1} << 32,
                                   std::uint64_t{1} << 63, largest_modulus, sampler().next()}) {
      expect_hash({.hash = FixedHash::division, .m = m, .number = key});
    }
  }
}

HIDDEN_TEST(fixed_hashes, sum_of_words, 1, "the sum hash adds up the bytes, however many") {
  expect_on_words(FixedHash::sum);
  expect_on_wide_moduli(FixedHash::sum);
  expect_long_hash({.hash = FixedHash::sum, .bytes = "z", .m = 1000003, .length = 1000});
}

HIDDEN_TEST(fixed_hashes, sum_of_any_bytes, 2, "the sum hash reads NUL and bytes above 127") {
  expect_on_all_bytes(FixedHash::sum);
  expect_hash({FixedHash::sum, "\xff\x80", largest_modulus});
}

HIDDEN_TEST(fixed_hashes, xor_of_words, 1,
            "the XOR hash combines all the bytes before it reduces") {
  expect_on_words(FixedHash::parity);
  expect_on_wide_moduli(FixedHash::parity);
}

HIDDEN_TEST(fixed_hashes, xor_of_any_bytes, 2, "the XOR hash reads NUL and bytes above 127") {
  expect_on_all_bytes(FixedHash::parity);
  expect_hash({FixedHash::parity, "\xff", largest_modulus});
}

HIDDEN_TEST(fixed_hashes, polynomial_of_words, 2,
            "the polynomial hash gives the first byte the highest power") {
  expect_on_words(FixedHash::polynomial);
  for (const std::uint64_t base : {0U, 1U, 1009U, 1010U}) {
    expect_hash({FixedHash::polynomial, random_bytes(5, ' ', '~'), 1009, base});
  }
}

HIDDEN_TEST(fixed_hashes, polynomial_of_any_bytes, 2,
            "the polynomial hash reads NUL and bytes above 127") {
  expect_on_all_bytes(FixedHash::polynomial);
}

HIDDEN_TEST(fixed_hashes, polynomial_without_overflow, 3,
            "the polynomial hash is exact for every 64-bit base and modulus") {
  std::vector<std::uint64_t> moduli = wide_moduli();
  moduli.insert(moduli.begin(), 1009);
  for (const std::uint64_t m : moduli) {
    // With base m - 1, the first byte leaves a sum just below m, which the second carries past it.
    expect_hash({FixedHash::polynomial, "Az", m, m - 1});
    expect_hash({FixedHash::polynomial, "AA", m, m - 1});
    for (const std::uint64_t base :
         {std::uint64_t{257}, m - 1, largest_modulus, sampler().next()}) {
      expect_hash({FixedHash::polynomial, random_bytes(24, ' ', '~'), m, base});
    }
  }
}

HIDDEN_TEST(fixed_hashes, cost, 2, "the sum and the XOR take linear time, and nothing leaks") {
  const std::string bytes = random_bytes(7, 'a', 'z');
  for (const FixedHash hash : {FixedHash::sum, FixedHash::parity, FixedHash::polynomial}) {
    expect_hash({hash, bytes, 1009, 31});
    expect_no_leak([&] { expect_hash({hash, text(bytes, bytes, bytes), 1009, 31}); });
  }
  // Enough for quadratic code to finish, so that the message can give its number of steps.
  set_step_budget(20 * usual_step_budget);
  set_muted(true);
  for (const FixedHash hash : {FixedHash::sum, FixedHash::parity}) {
    const auto cost_at = [&](std::size_t length) {
      return step_cost(text("in a text of ", length), length, [&] {
        expect_long_hash({.hash = hash, .bytes = bytes, .m = 1009, .length = length});
      });
    };
    const StepCost small = cost_at(64);
    expect_flat_cost(hash == FixedHash::sum ? "A byte of sum_hash" : "A byte of xor_hash",
                     "constant time for each byte", small, cost_at(4096), 16);
  }
}

}  // namespace
}  // namespace grader
