#include <algorithm>
#include <hashlab/hash_families/fixed_hashes.hpp>
#include <hashlab/testing/picture.hpp>

#include "checking/check.hpp"
#include "checking/shrink.hpp"

namespace grader {
namespace {

using hashlab::checks::text;

constexpr std::uint64_t largest_modulus = ~std::uint64_t{0};

enum class StringHash { sum, parity, polynomial };

// Octal escapes end after three digits, whatever follows them.
std::string string_literal(const std::string& bytes) {
  const auto escaped = [](unsigned char byte) {
    const bool plain =
        byte >= ' ' && byte <= '~' &&
        std::string_view("\"'\\?").find(static_cast<char>(byte)) == std::string::npos;
    return plain ? std::string(1, static_cast<char>(byte))
                 : text("\\", byte / 64, byte / 8 % 8, byte % 8);
  };
  if (bytes.size() > 16 && bytes.find_first_not_of(bytes[0]) == std::string::npos) {
    return text("std::string(", bytes.size(), ", '", escaped(static_cast<unsigned char>(bytes[0])),
                "')");
  }
  std::string quoted = "\"";
  for (const unsigned char byte : bytes) quoted += escaped(byte);
  quoted += '"';
  return bytes.find('\0') == std::string::npos
             ? quoted
             : text("std::string(", quoted, ", ", bytes.size(), ")");
}

struct StringCall {
  StringHash hash = StringHash::sum;
  std::string bytes;
  std::uint64_t m = 1;
  std::uint64_t base = 1;

  StringCall with(std::string other) const { return {hash, std::move(other), m, base}; }

  std::uint64_t actual() const {
    if (hash == StringHash::polynomial) return hashlab::polynomial_hash(bytes, base, m);
    return hash == StringHash::sum ? hashlab::sum_hash(bytes, m) : hashlab::xor_hash(bytes, m);
  }

  // The sum is the polynomial at 1.
  std::uint64_t expected() const {
    const std::uint64_t x = hash == StringHash::polynomial ? base : 1;
    std::uint64_t value = 0;
    for (const unsigned char byte : bytes) {
      value = hash == StringHash::parity ? value ^ byte
                                         : hashlab::add_mod(hashlab::mul_mod(value, x, m), byte, m);
    }
    return value % m;
  }

  bool is_wrong() const { return actual() != expected(); }

  std::string code() const {
    const std::string argument = string_literal(bytes) + ", ";
    if (hash == StringHash::polynomial) {
      return text("polynomial_hash(", argument, literal(base), ", ", literal(m), ")");
    }
    return text(hash == StringHash::sum ? "sum_hash(" : "xor_hash(", argument, literal(m), ")");
  }
};

std::string fixed_hash_case(const std::string& call, std::uint64_t expected) {
  return test_case({"hash_families/fixed_hashes.hpp"},
                   {text("EXPECT_EQ(hashlab::", call, ", ", expected, "U);")});
}

// Asks the solution about nearby inputs, to see which feature of this one it trips over.
std::string string_hint(const StringCall& call) {
  const std::string& bytes = call.bytes;
  const std::uint64_t actual = call.actual();
  if (bytes.empty()) return "What does the hash start from, before the first byte?";
  if (actual == call.with(bytes.substr(0, bytes.find('\0'))).expected()) {
    return "The result is that of the text before the NUL. What tells you where a string_view "
           "ends?";
  }
  std::string ascii = bytes;
  for (char& byte : ascii) byte = static_cast<char>(byte & 0x7f);
  if (bytes.size() <= 2 && call.m <= INT32_MAX && call.base <= INT32_MAX &&
      !call.with(ascii).is_wrong()) {
    return "Bytes below 128 come out right. What number is a `char` whose top bit is set?";
  }
  if (actual % call.m == call.expected()) return "Is the result reduced mod m after the last byte?";
  if (actual == call.with({bytes.rbegin(), bytes.rend()}).expected()) {
    return "Which byte gets the highest power of the base?";
  }
  if (call.hash == StringHash::parity && !StringCall{call.hash, bytes, 256}.is_wrong()) {
    return "Is (a XOR b) mod m the same as ((a mod m) XOR b) mod m? Does m fit where you keep it?";
  }
  if (!StringCall{call.hash, bytes.substr(0, 2), 101, 3}.is_wrong()) {
    return "Small cases come out right. How large can a sum or a product get before you reduce it?";
  }
  return {};
}

void expect_string_hash(StringCall call) {
  const auto reproduce = [&] { return fixed_hash_case(call.code(), call.expected()); };
  bool wrong = false;
  attempt(call.code(), reproduce, [&] { wrong = call.is_wrong(); });
  if (!wrong) return;
  const std::vector<char> fewest = shrink(
      std::vector(call.bytes.begin(), call.bytes.end()),
      [&](const std::vector<char>& kept) {
        return call.with({kept.begin(), kept.end()}).is_wrong();
      },
      200);
  call.bytes.assign(fewest.begin(), fewest.end());
  fail({.message = text(call.code(), " gave ", call.actual(), "; expected ", call.expected(), "."),
        .hint = string_hint(call),
        .reproduce = reproduce()});
}

std::string random_bytes(std::size_t length, unsigned low, unsigned high) {
  std::string bytes(length, ' ');
  for (char& byte : bytes) byte = static_cast<char>(sampler().between(low, high));
  return bytes;
}

void expect_on_words(StringHash hash) {
  for (const std::uint64_t m : {1009U, 7U, 64U, 1U, 100U}) {
    for (const std::size_t length : {0U, 1U, 2U, 3U, 8U, 30U}) {
      expect_string_hash({hash, random_bytes(length, ' ', '~'), m, sampler().between(2, 40)});
    }
  }
}

void expect_on_all_bytes(StringHash hash) {
  std::string every(256, ' ');
  for (std::size_t i = 0; i < every.size(); ++i) every[i] = static_cast<char>(i);
  for (const std::uint64_t m : {1009U, 10U, 1024U}) {
    for (const std::string& bytes :
         {std::string("\x80"), std::string("\xff"), std::string("a\0b", 3), std::string("\0a\0", 3),
          std::string("caf\xc3\xa9"), every.substr(0, 255), random_bytes(41, 0, 255)}) {
      expect_string_hash({hash, bytes, m, 31});
    }
  }
}

std::vector<std::uint64_t> wide_moduli() {
  return {2147483647,           (std::uint64_t{1} << 32) + 3,
          hashlab::mersenne_61, std::uint64_t{1} << 63,
          largest_modulus - 58, largest_modulus};
}

void expect_on_wide_moduli(StringHash hash) {
  for (const std::uint64_t m : wide_moduli())
    expect_string_hash({hash, random_bytes(9, ' ', '~'), m});
}

HIDDEN_TEST(fixed_hashes, division, 3,
            "division gives the remainder, for all 64-bit keys and moduli") {
  std::vector<std::uint64_t> moduli = wide_moduli();
  moduli.insert(moduli.begin(), {10, 1, 16, 701});
  for (const std::uint64_t m : moduli) {
    for (const hashlab::Key key : {std::uint64_t{0}, m - 1, m, m + 1, std::uint64_t{1} << 32,
                                   std::uint64_t{1} << 63, largest_modulus, sampler().next()}) {
      const std::string call = text("division_hash(", literal(key), ", ", literal(m), ")");
      attempt(
          call, [&] { return fixed_hash_case(call, key % m); },
          [&] {
            const std::uint64_t actual = hashlab::division_hash(key, m);
            if (actual == key % m) return;
            const bool wide = std::max(key, m) > INT32_MAX;
            fail({text(call, " gave ", actual, "; expected ", key % m, "."),
                  actual == (key & (m - 1)) ? "For which m does a mask give the remainder?"
                  : wide ? "Do the key and m stay unsigned 64-bit numbers throughout?"
                         : ""});
          });
    }
  }
}

HIDDEN_TEST(fixed_hashes, sum_of_words, 1, "the sum hash adds up the bytes, however many") {
  expect_on_words(StringHash::sum);
  expect_on_wide_moduli(StringHash::sum);
  expect_string_hash({StringHash::sum, std::string(5000, 'z'), 1000003});
}

HIDDEN_TEST(fixed_hashes, sum_of_any_bytes, 2, "the sum hash reads NUL and bytes above 127") {
  expect_on_all_bytes(StringHash::sum);
  expect_string_hash({StringHash::sum, "\xff\x80", largest_modulus});
}

HIDDEN_TEST(fixed_hashes, xor_of_words, 1,
            "the XOR hash combines all the bytes before it reduces") {
  expect_on_words(StringHash::parity);
  expect_on_wide_moduli(StringHash::parity);
}

HIDDEN_TEST(fixed_hashes, xor_of_any_bytes, 2, "the XOR hash reads NUL and bytes above 127") {
  expect_on_all_bytes(StringHash::parity);
  expect_string_hash({StringHash::parity, "\xff", largest_modulus});
}

HIDDEN_TEST(fixed_hashes, polynomial_of_words, 2,
            "the polynomial hash gives the first byte the highest power") {
  expect_on_words(StringHash::polynomial);
  for (const std::uint64_t base : {0U, 1U, 1009U, 1010U}) {
    expect_string_hash({StringHash::polynomial, random_bytes(5, ' ', '~'), 1009, base});
  }
}

HIDDEN_TEST(fixed_hashes, polynomial_of_any_bytes, 2,
            "the polynomial hash reads NUL and bytes above 127") {
  expect_on_all_bytes(StringHash::polynomial);
}

HIDDEN_TEST(fixed_hashes, polynomial_without_overflow, 3,
            "the polynomial hash is exact for every 64-bit base and modulus") {
  std::vector<std::uint64_t> moduli = wide_moduli();
  moduli.insert(moduli.begin(), 1009);
  for (const std::uint64_t m : moduli) {
    // With base m - 1, the first byte leaves a sum just below m, which the second carries past it.
    expect_string_hash({StringHash::polynomial, "Az", m, m - 1});
    expect_string_hash({StringHash::polynomial, "AA", m, m - 1});
    for (const std::uint64_t base :
         {std::uint64_t{257}, m - 1, largest_modulus, sampler().next()}) {
      expect_string_hash({StringHash::polynomial, random_bytes(24, ' ', '~'), m, base});
    }
  }
}

}  // namespace
}  // namespace grader
