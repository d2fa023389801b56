#pragma once

#include <hashlab/hash_families/fixed_hashes.hpp>
#include <optional>
#include <string>
#include <vector>

namespace grader {

enum class FixedHash { division, sum, parity, polynomial };

struct FixedHashCall {
  FixedHash hash = FixedHash::sum;
  std::string bytes = {};
  std::uint64_t m = 1;
  std::uint64_t number = 1;  // the key of a division, or the base of a polynomial
  // If it is given, the text is a view of so many bytes at the start of `bytes` repeated.
  std::optional<std::size_t> length = {};
};

// This folder is linked before any solution, so it cannot name a solution's functions. They come as
// an argument, which the exercise's bridge makes afresh at the student's end of the wire.
struct FixedHashFunctions {
  decltype(&hashlab::division_hash) division = hashlab::division_hash;
  decltype(&hashlab::sum_hash) sum = hashlab::sum_hash;
  decltype(&hashlab::xor_hash) parity = hashlab::xor_hash;
  decltype(&hashlab::polynomial_hash) polynomial = hashlab::polynomial_hash;

  // Of the call, with this text in place of its own.
  std::uint64_t value(const FixedHashCall& call, std::string_view text) const {
    if (call.hash == FixedHash::division) return division(call.number, call.m);
    if (call.hash == FixedHash::polynomial) return polynomial(text, call.number, call.m);
    return call.hash == FixedHash::sum ? sum(text, call.m) : parity(text, call.m);
  }
};

std::vector<std::uint64_t> fixed_hash_values(const FixedHashFunctions& functions,
                                             const std::vector<FixedHashCall>& calls);

}  // namespace grader
