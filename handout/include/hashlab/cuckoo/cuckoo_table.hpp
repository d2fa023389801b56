/// @file
/// Exercise `cuckoo_table`: cuckoo hashing with two tables, after Pagh and Rodler.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty cuckoo table. Each of its two arrays has m = `options.capacity` cells, so n keys make a
/// load of n / 2m. `options.max_load` is at most 1/2.
///
/// It keeps T1 to T7 of Table, and:
/// - **K1** The storage is two Slots arrays of one size, each with a function of its own.
/// - **K2** Each key is in one of its two *nests*: the cell that each array's function gives it.
///   There are no tombstones.
/// - **K3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **K4** A new key goes into either of its nests, and a key that it evicts goes to its own other
///   nest, and so on. If a key is still nestless after `options.eviction_limit` moves, the table
///   rehashes. You may count rounds of two moves instead, as Pagh and Rodler do, and be out by one.
/// - **K5** A rehash draws two new functions and places every key, the nestless one too. If that
///   fails, it draws again, as often as it takes. With `grow` on it may also grow.
/// - **K6** The table draws functions only to resize, when the limit is reached, when no placement
///   exists, or (if you wish) after m^2 insertions with the same functions.
std::unique_ptr<Table> make_cuckoo_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
