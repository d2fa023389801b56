/// @file
/// Checks an adversary against its contract.
#pragma once

#include <hashlab/hash_families/adversary.hpp>

namespace hashlab::checks {

/// A function like find_colliding_keys().
using Adversary = std::vector<Key> (*)(const HashFunction& hash, std::size_t n);

/// Calls `adversary`, and throws ContractViolation unless it gives n distinct keys with one value
/// within its allowance of calls. The allowance is a rule of cost (<hashlab/testing/rules.hpp>).
void check_adversary(Adversary adversary, const HashFunction& hash, std::size_t n);

}  // namespace hashlab::checks
