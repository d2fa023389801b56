#pragma once

// Scenarios for any Table, made from the check's sample. They vary all that the contract permits.

#include "table_checks/scenario.hpp"

namespace grader {

// The kind, or one with another number of functions or spare cells.
TableKind any_relative_of(const TableKind& kind);

// With up to `most_keys` different keys.
Scenario any_scenario(const TableKind& kind, std::size_t most_keys);

// A growing table that takes so many keys, one after the other, and then loses most of them.
Scenario any_growth(const TableKind& kind, std::size_t keys);

// A few phases of filling, draining and churn, which end with a lookup of every key.
Calls any_calls(std::vector<Key> pool);

}  // namespace grader
