#pragma once

// Tells the named algorithm from the others. A table that keeps the contract shows that with the
// kind's identity check. One that fails it may still be that algorithm, with a spare array, a
// function of its own or a wasteful lookup. So the second opinion goes only by where the keys end
// up.

#include "table_checks/scenario.hpp"

namespace grader {

// Fails the check if the table is another algorithm, or takes its answers from elsewhere.
void expect_identity(const TableKind& kind);

// For a kind's `resembles`. The layout after each key has gone into a new table. It fails unless
// the answers come from the cells.
std::vector<hashlab::checks::Layout> layouts_while_filling(const TableKind& kind,
                                                           const TableOptions& options,
                                                           const HashScript& script,
                                                           const std::vector<Key>& keys);

// Groups of four keys that each take one and the same cell when they are alone in the table. For
// each group, its keys' cells when they go in together, counted from that cell. There is no group
// unless lone keys spread over the array, as they do under a hash function.
struct Collisions {
  hashlab::Storage storage = hashlab::Storage::slots;
  std::uint64_t cells = 0;
  std::vector<std::vector<std::uint64_t>> offsets = {};
};
Collisions collisions_in(const TableKind& kind);

}  // namespace grader
