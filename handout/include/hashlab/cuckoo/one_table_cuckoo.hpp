/// @file
/// Exercise `one_table_cuckoo`: cuckoo hashing in one array, with no eviction limit.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty cuckoo table of m = `options.capacity` cells in all. `options.max_load` is at most 1/4.
/// `options.eviction_limit` is not used.
///
/// It keeps T1 to T7 of Table, and:
/// - **O1** The storage is one Slots array with two different functions.
/// - **O2** Each key is in one of its two *nests*: the cells that the functions give it, which may
///   be one and the same. There are no tombstones.
/// - **O3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **O4** A new key takes a free nest if it has one. Otherwise it evicts the key in either nest,
///   which goes to its own other nest, and so on. When one insertion evicts some key for the second
///   time, or is about to, the table rehashes. You may count the new key's arrival as its first
///   eviction.
/// - **O5** A rehash draws two new functions and places every key, the nestless one too. If that
///   fails, it draws again, as often as it takes. With `grow` on it may also grow.
/// - **O6** The table draws functions only to resize, when O4 says so, or (if you wish) after m^2
///   insertions with the same functions.
std::unique_ptr<Table> make_one_table_cuckoo(TableOptions options, const HashSource& source);

}  // namespace hashlab
