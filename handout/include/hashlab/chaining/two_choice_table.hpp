/// @file
/// Exercise `two_choice_table`: chaining in which each key joins the shorter of two lists.
#pragma once

#include <hashlab/storage/chains.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// Makes an empty chained table in which each key has a choice of two *buckets* (cells that each
/// hold a linked list). `options.max_load` may be above 1.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **W1** The storage is one Chains array, with two hash functions h and g. Draw each of them
///   separately. You may also store the lengths of the lists, outside the array.
/// - **W2** Key k is in the list of bucket h(k) or in the list of bucket g(k). These may be the
///   same bucket. The order within a list is your choice.
/// - **W3** A new key joins the shorter of its two lists. If they are equally long, it may join
///   either. The key stays there until the table is resized. A resize places every key again by
///   this same rule, and may take the keys in any order.
/// - **W4** A call with key k touches (reads or writes) only buckets h(k) and g(k), and does not
///   replace h or g. A call that resizes the table is the exception. `find` may search either list
///   first, and stops at the node that holds k.
std::unique_ptr<Table> make_two_choice_table(TableOptions options, const HashSource& source);

}  // namespace hashlab
