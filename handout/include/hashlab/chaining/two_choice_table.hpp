/// @file
/// Exercise `two_choice_table`: chaining in which each key joins the shorter of two lists.
#pragma once

#include <hashlab/storage/chains.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// An empty chained table with two choices. `options.max_load` may be above 1.
///
/// It keeps T1 to T7 of Table, and:
/// - **W1** The storage is one Chains array, with two functions h and g from separate draws. You
///   may keep the lengths of the lists beside it.
/// - **W2** Key k is in the list of bucket h(k) or of bucket g(k), which may be the same. The order
///   within a list is your choice.
/// - **W3** A new key joins the shorter of its two lists, or either if they are equally long. It
///   stays there until the table is resized, which places all keys by this rule, in any order.
/// - **W4** Unless it resizes the table, a call about k touches those two buckets alone and keeps
///   both functions. `find` searches the lists in either order, and stops at the node that holds k.
std::unique_ptr<Table> make_two_choice_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
