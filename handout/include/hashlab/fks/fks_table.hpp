/// @file
/// Exercise `fks_table`: perfect hashing of a fixed set, after Fredman, Komlós and Szemerédi.
#pragma once

#include <hashlab/storage/directory.hpp>
#include <optional>
#include <stdexcept>

namespace hashlab {

/// A dictionary whose entries are all given when it is built.
///
/// Both tables below keep these invariants:
/// - **S1** Each entry is stored exactly once, and answers come from there. The table keeps no
///   second copy, and no reference to the caller's vector.
/// - **S2** Every function comes from the given HashSource, with its array's size as its range.
/// - **S3** The empty set is a valid input, for which the storage has at most one cell in each
///   level. Two entries with one key make the factory throw `std::invalid_argument`.
/// - **S4** Tables share nothing with each other, and free all their memory when destroyed.
class StaticTable {
 public:
  virtual ~StaticTable() = default;

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  virtual std::optional<Value> find(Key key) const = 0;

  /// The number of keys stored.
  virtual std::size_t size() const = 0;
};

/// A collision-free table of n^2 cells for n entries.
///
/// - **Q1** The storage is one Slots array of n^2 cells, with key k in cell h(k). A table of one
///   cell may do without a function.
/// - **Q2** Functions are drawn until one has no collision, however long that takes, and the first
///   such function is kept.
/// - **Q3** `find` touches one cell, and takes constant time.
std::unique_ptr<StaticTable> make_perfect_table(const std::vector<Entry>& entries,
                                                const HashSource& source);

/// The two-level table, with linear space and constant worst-case lookups.
///
/// - **F1** The first level is a Directory of n buckets, with a function h. Key k belongs to
///   bucket h(k).
/// - **F2** The squares of the bucket sizes sum to at most 4n: h is redrawn until they do. You may
///   be stricter, but a function whose sum is below 3n is kept.
/// - **F3** A bucket of s keys has a table of s^2 cells that keeps Q1 and Q2, with a function of
///   its own. An empty bucket has no cell, or one.
/// - **F4** `find` touches one bucket, and at most one cell of its table. It takes constant time,
///   however large the bucket is.
/// - **F5** Building touches cells and calls functions O(n) times on average. All of it takes
///   O(n log n) time on average: you may sort the keys, but not compare all pairs.
std::unique_ptr<StaticTable> make_fks_table(const std::vector<Entry>& entries,
                                            const HashSource& source);

}  // namespace hashlab
