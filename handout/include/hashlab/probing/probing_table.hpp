/// @file
/// Exercise `probing_table`: open addressing, with three probe sequences.
#pragma once

#include <hashlab/arithmetic.hpp>
#include <hashlab/storage/slots.hpp>
#include <hashlab/table.hpp>

namespace hashlab {

/// The cell that key k tries at attempt i = 0, 1, 2, ..., in a table of m cells.
enum class ProbeSequence {
  /// (h(k) + i) mod m. The capacity is any number, and `max_load` is at most 1.
  linear,

  /// (h(k) + i^2) mod m. The capacity is prime, and `max_load` is at most 1/2.
  quadratic,

  /// (h(k) + i * step) mod m. The capacity is a prime or a power of two, and at least 2.
  /// `max_load` is at most 1.
  double_hashing,
};

/// An empty open-addressed table.
///
/// It keeps T1 to T7 of Table, and:
/// - **P1** The storage is one Slots array with a function h. For double hashing it has a second
///   function g, with a range of your choice; the other sequences ignore a second function.
/// - **P2** Each key is on its probe sequence, with no empty cell before it. So `erase` leaves a
///   tombstone, which a later insertion may reuse. Linear probing may close the gap instead, by
///   shifting keys back or by inserting the rest of the run again.
/// - **P3** Unless it rebuilds the table, a call follows the key's sequence from the start, and no
///   further than the first empty cell. `find` stops at the key. A search ends even if no cell is
///   empty. An `erase` that closes a gap may touch the whole run of cells round it.
/// - **P4** For quadratic probing m stays prime.
/// - **P5** The step of double hashing is made from g(k) and m alone, and is coprime to m. The
///   formula is your choice, but for m >= 16 no one step may serve over a quarter of g's values.
/// - **P6** Tombstones are purged, by rebuilding the table, before they pile up. After an insertion
///   that adds a key, they number at most 1 + m * max(1/2, `max_load`). Rebuilding is rare: in a
///   table at half of `max_load`, a call costs constant time on average.
/// - **P7** A fixed table may keep one cell spare, and so refuse its m-th key.
std::unique_ptr<Table> make_probing_table(ProbeSequence sequence, TableOptions options,
                                          const HashSource& source);

}  // namespace hashlab
