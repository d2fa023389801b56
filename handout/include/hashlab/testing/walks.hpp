/// @file
/// How far a search or an eviction has to go in a given layout.
#pragma once

#include <array>
#include <hashlab/testing/table_contract.hpp>

namespace hashlab::checks {

/// Counts the nodes from the head of a bucket up to and including the node that holds `key`. If the
/// key is absent, counts all the nodes of the bucket.
std::size_t nodes_until(const ArrayView& chains, std::uint64_t bucket, Key key);

/// The key's *nests*: in each array, the cell that the array's first hash function chooses for it.
std::vector<Probe> nests_of(const TableContract& contract, const Layout& layout, Key key);

/// The number of moves needed to insert `key` into a cuckoo table with two arrays. There is one
/// result for starting in each array. If the insertion would take more than `cap` moves, or never
/// end, the result is `cap + 1`.
std::array<std::size_t, 2> walk_lengths(const TableContract& contract, const Layout& layout,
                                        Key key, std::size_t cap);

/// The keys in arrays that have no hash function, such as a stash or a queue.
std::vector<Key> keys_set_aside(const Layout& layout);

}  // namespace hashlab::checks
