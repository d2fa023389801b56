#pragma once

// What the generated checks need to know of cuckoo tables.

#include "table_checks/scenario.hpp"

namespace grader {

// Sets an eviction limit under which a rehash soon succeeds at the table's load.
void choose_eviction_limit(TableOptions& options, std::size_t keys);

// Whether the keys use `arrays` arrays, and move without a rehash between at most `nests` cells
// each.
bool keys_move_between_nests(const TableKind& kind, std::size_t arrays, std::size_t nests);

// Whether a key that has no nest waits in a third array.
bool a_third_key_waits(const TableKind& kind);

}  // namespace grader
