#pragma once

// Cuckoo tables with very long walks, or with many keys in a stash or a queue.

#include "table_checks/scenario.hpp"

namespace grader {

// An insertion that evicts over a thousand keys, within the limit, gives every key a nest.
void expect_walk_of_a_thousand(const TableKind& kind);

// Fills a stash or queue of size `cells` with keys that have the same nests, and overflows it.
void play_many_waiting_keys(const TableKind& kind, std::uint64_t cells);

// For two tables: an insertion that evicts thousands of keys, and one that rehashes a thousand
// times.
void play_walk_of_thousands(const TableKind& kind);

}  // namespace grader
