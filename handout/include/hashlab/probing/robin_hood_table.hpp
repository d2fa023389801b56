/// @file
/// Exercise `robin_hood_table`: linear probing that keeps each run in order, with no tombstones.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty Robin Hood table. The capacity m is any number, and `options.max_load` is at most 1.
///
/// Key k has its *home* in cell h(k). In cell i, its *distance* is (i - h(k)) mod m. Cell 0 comes
/// after cell m - 1.
///
/// It keeps T1 to T7 of Table, and:
/// - **R1** The storage is one Slots array with a function h, which changes only with the size.
/// - **R2** If a key has a distance d > 0, the cell before it holds a key whose distance is at
///   least d - 1. The order of keys with one home is your choice.
/// - **R3** There are no tombstones. So `erase` keeps R2 by moving keys back.
/// - **R4** Unless it resizes the table, a call about k starts at k's home, and goes no further
///   than the first empty cell. It ends even if no cell is empty.
/// - **R5** `find` also stops at k, and at the first key whose distance is less than k's would be
///   in that cell.
/// - **R6** A fixed table may keep one cell spare, and so refuse its m-th key.
std::unique_ptr<Table> make_robin_hood_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
