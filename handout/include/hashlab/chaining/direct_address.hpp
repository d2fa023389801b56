/// @file
/// Exercise `direct_address`: a table with so few possible keys that it needs no hashing.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// Makes an empty table for the keys 0, ..., universe - 1. These keys are called the *universe*. If
/// `universe` is 0, there are none.
///
/// The table must follow rules T1 and T6 of Table, and these rules:
/// - **D1** The storage is one Slots array of `universe` cells, with no hash function.
/// - **D2** Key k is stored in cell k. A call with key k touches (reads or writes) no other cell.
/// - **D3** `insert` refuses a key that is outside the universe. `find` and `erase` treat such a
///   key as absent.
/// - **D4** A call takes constant time, however large the universe is.
std::unique_ptr<Table> make_direct_address_table(std::size_t universe);

}  // namespace hashlab
