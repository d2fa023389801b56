#pragma once

// The calls and scripts that scenarios are made of.

#include "checking/keys.hpp"
#include "table_checks/scenario.hpp"

namespace grader {

Calls operator+(Calls first, const Calls& second);

Calls inserts(const std::vector<Key>& keys);
Calls finds(const std::vector<Key>& keys);
Calls erases(const std::vector<Key>& keys);
// Changes each key's value in its cell, and asks for it.
Calls alter_and_find(const std::vector<Key>& keys);

// Insertions, lookups and erasures of random keys of the pool, in the ratio 2 : 1 : 2.
Calls churn(const std::vector<Key>& pool, std::size_t count);

// Keys to which the first function of the table's first array gives this value.
std::vector<Key> keys_with_hash(const CheckedTable& table, std::uint64_t value, std::size_t count);

HashScript ideal_script();
// The rule, for as many draws as the kind can bear.
HashScript colliding_script(const TableKind& kind, const HashRule& rule);

}  // namespace grader
