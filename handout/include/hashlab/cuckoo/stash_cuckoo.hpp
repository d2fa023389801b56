/// @file
/// Exercise `stash_cuckoo`: cuckoo hashing with a stash, after Kirsch, Mitzenmacher and Wieder.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty cuckoo table with a stash of `stash_size` cells, at least 1. Each of its two tables has
/// m = `options.capacity` cells, and n keys make a load of n / 2m, stashed or not.
/// `options.max_load` is at most 1/2.
///
/// It keeps T1 to T7 of Table, and:
/// - **SC1** The storage is two Slots arrays of one size, each with a function of its own, and the
///   *stash*: a Slots array of `stash_size` cells with no function.
/// - **SC2** Each key is in the stash or in one of its two *nests*: the cell that each table's
///   function gives it. There are no tombstones.
/// - **SC3** `find`, `erase` and the replacement of a value touch the key's nests and the stash
///   alone. But see the end of SC4.
/// - **SC4** A new key goes into either of its nests, and a key that it evicts goes to its own
///   other nest, and so on. If a key is still nestless after `options.eviction_limit` moves, it
///   goes into the stash. You may count rounds of two moves instead, and be out by one.
///   Afterwards, a call that adds or erases a key may give one such walk to each key that was in
///   the stash when it began.
/// - **SC5** If the stash has no room for the nestless key, the table rehashes: it draws two new
///   functions and places every key afresh, the stashed and the nestless ones too. If that fails,
///   it draws again, as often as it takes. With `grow` on it may also grow.
/// - **SC6** The table draws functions only to resize, when SC5 says so, or (if you wish) after m^2
///   insertions with the same functions.
std::unique_ptr<Table> make_stash_cuckoo(std::size_t stash_size, TableOptions options,
                                         const HashSource& source);

}  // namespace hashlab
