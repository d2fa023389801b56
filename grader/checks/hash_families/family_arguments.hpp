#pragma once

// Generated arguments and keys for the families. All choices come from the check's sampler.

#include <utility>

#include "checks/hash_families/family_model.hpp"

namespace grader {

// Large, and of no form that a special reduction would suit.
std::uint64_t plain_large_prime();

// The smallest primes, those on both sides of the limits of narrower types, and the largest, in
// rising order.
Numbers special_primes();

// Each of those with a range m, and the largest with every special range.
std::vector<std::pair<std::uint64_t, std::uint64_t>> special_primes_and_ranges();

std::uint64_t any_prime();

// From 1 to p.
std::uint64_t any_range(std::uint64_t p);

// From 1 to 64 bits.
unsigned any_width();

// Awkward keys, keys round some powers of the range, and a few from a number pool.
std::vector<Key> generated_keys(const FamilyModel& model);

}  // namespace grader
