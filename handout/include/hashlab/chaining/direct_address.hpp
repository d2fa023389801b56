/// @file
/// Exercise `direct_address`: a table for a universe so small that it needs no hashing.
#pragma once

#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty table for the keys 0, ..., universe - 1. The universe may be empty.
///
/// It keeps T1 and T6 of Table, and:
/// - **D1** The storage is one Slots array of `universe` cells, with no function.
/// - **D2** Key k is stored in cell k, and a call about k touches no other cell.
/// - **D3** A key outside the universe is refused by insert, and absent for find and erase.
/// - **D4** A call takes constant time, however large the universe is.
std::unique_ptr<Table> make_direct_address_table(std::size_t universe);

}  // namespace hashlab
