// Exercise `fks_table`: perfect hashing of a fixed set, after Fredman, Komlós and Szemerédi.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/fks/fks_table.hpp> and the headers that it includes.

#include <hashlab/fks/fks_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class PerfectTable : public StaticTable {
 public:
  /// Builds the table of n^2 cells.
  PerfectTable(const std::vector<Entry>& entries, const HashSource& source)
      : size_(entries.size()) {
    todo("PerfectTable::PerfectTable", source, cells_);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("PerfectTable::find", key);
  }

  /// The number of keys stored.
  std::size_t size() const override { return size_; }

 private:
  Slots cells_;
  std::size_t size_;
};

class FksTable : public StaticTable {
 public:
  /// Builds both levels.
  FksTable(const std::vector<Entry>& entries, const HashSource& source) : size_(entries.size()) {
    todo("FksTable::FksTable", source, directory_);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("FksTable::find", key);
  }

  /// The number of keys stored.
  std::size_t size() const override { return size_; }

 private:
  Directory directory_;
  std::size_t size_;
};

}  // namespace

/// A collision-free table of n^2 cells for n entries.
///
/// - **Q1** The storage is one Slots array of n^2 cells, with key k in cell h(k). A table of one
///   cell may do without a function.
/// - **Q2** Functions are drawn until one has no collision, however long that takes, and the first
///   such function is kept.
/// - **Q3** `find` touches one cell, and takes constant time.
std::unique_ptr<StaticTable> make_perfect_table(const std::vector<Entry>& entries,
                                                const HashSource& source) {
  return std::make_unique<PerfectTable>(entries, source);
}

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
                                            const HashSource& source) {
  return std::make_unique<FksTable>(entries, source);
}

}  // namespace hashlab
