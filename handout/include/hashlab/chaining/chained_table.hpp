/// @file
/// Exercise `chained_table`: collisions resolved by linked lists.
#pragma once

#include <hashlab/storage/chains.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// Makes an empty table with *separate chaining*: each cell, called a *bucket*, holds a linked list
/// of entries. `options.max_load` may be above 1.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **C1** The storage is one Chains array, with one hash function h.
/// - **C2** Key k is in the list of bucket h(k). The order within a list is your choice.
/// - **C3** A call with key k touches (reads or writes) only bucket h(k), and does not replace h. A
///   call that resizes the table is the exception. `find` stops at the node that holds k.
std::unique_ptr<Table> make_chained_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
