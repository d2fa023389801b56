/// @file
/// Checks an adversary against its contract.
#pragma once

#include <hashlab/hash_families/adversary.hpp>

namespace hashlab::checks {

/// A function like find_colliding_keys().
using Adversary = std::vector<Key> (*)(const HashFunction& hash, std::size_t n);

/// Calls `adversary`, and checks that it returns n distinct keys with the same hash value. Also
/// checks that it stays within the limit on calls of `hash`. That limit belongs to the group
/// Rules::cost: see <hashlab/testing/rules.hpp>. Throws ContractViolation if a check fails.
void check_adversary(Adversary adversary, const HashFunction& hash, std::size_t n);

}  // namespace hashlab::checks
