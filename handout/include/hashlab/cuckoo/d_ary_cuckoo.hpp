/// @file
/// Exercise `d_ary_cuckoo`: cuckoo hashing with d nests for every key.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty cuckoo table of `d` arrays, where 2 <= d <= 8. Each has m = `options.capacity` cells,
/// so n keys make a load of n / dm. `options.max_load` is at most 1. The caller sees to it that a
/// rehash can succeed at that load.
///
/// It keeps T1 to T7 of Table, and:
/// - **DA1** The storage is d Slots arrays of one size, each with a function of its own.
/// - **DA2** Each key is in one of its d *nests*: the cell that each array's function gives it.
///   There are no tombstones.
/// - **DA3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **DA4** A new key comes in by a *chain* of moves: it takes one of its nests, the key from
///   there takes another of its own, and so on, until a key takes a free cell. Find a chain
///   in either of two ways. A *search* reads cells, and gives up only if there is no chain of at
///   most `options.eviction_limit` moves. A *random walk* evicts keys as it goes, and gives up only
///   after that many moves. Either may go on for longer, and a limit that is out by one is
///   accepted. A table that gives up rehashes, but never for a key that had a free nest.
/// - **DA5** A rehash draws d new functions and places every key, the new one too. If that fails,
///   it draws again, as often as it takes. With `grow` on it may also grow.
/// - **DA6** The table draws functions only to resize, when DA4 says so, or (if you wish) after m^2
///   insertions with the same functions.
std::unique_ptr<Table> make_d_ary_cuckoo(std::size_t d, TableOptions options,
                                         const HashSource& source);

}  // namespace hashlab
