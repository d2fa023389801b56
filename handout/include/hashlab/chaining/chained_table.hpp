/// @file
/// Exercise `chained_table`: collisions resolved by linked lists.
#pragma once

#include <hashlab/storage/chains.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty table with separate chaining. `options.max_load` may be above 1.
///
/// It keeps T1 to T7 of Table, and:
/// - **C1** The storage is one Chains array, with one function h.
/// - **C2** Key k is in the list of bucket h(k). The order within a list is your choice.
/// - **C3** Unless it resizes the table, a call about k touches bucket h(k) alone and keeps h.
///   `find` stops at the node that holds k.
std::unique_ptr<Table> make_chained_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
