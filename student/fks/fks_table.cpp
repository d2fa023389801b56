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

/// Makes a table of n^2 cells for n entries, with no *collision*: no two keys have the same hash
/// value.
///
/// - **Q1** The storage is one Slots array of n^2 cells, with a hash function h. Key k is in cell
///   h(k). An array of only one cell does not need a function.
/// - **Q2** Draw functions until one gives no collision, however many draws that takes. Keep the
///   first function that gives none.
/// - **Q3** `find` touches (reads) one cell, and takes constant time.
std::unique_ptr<StaticTable> make_perfect_table(const std::vector<Entry>& entries,
                                                const HashSource& source) {
  return std::make_unique<PerfectTable>(entries, source);
}

/// Makes the two-level table for n entries. It uses O(n) space, and a lookup takes constant time
/// even in the worst case.
///
/// The first level splits the keys into groups, called *buckets*. The second level is a
/// collision-free table for each bucket. The *size* of a bucket is its number of keys.
///
/// - **F1** The first level is a Directory of n buckets, with a hash function h. Key k belongs to
///   bucket h(k).
/// - **F2** The keys must not crowd into a few buckets. To measure this, add up the squares of the
///   bucket sizes: for example, sizes 3, 1, 0 and 0 give 9 + 1 = 10. Draw h again until this sum is
///   at most 4n. You may use a stricter limit, but you must keep a function whose sum is below 3n.
/// - **F3** A bucket of s keys has a table of s^2 cells, with its own hash function. That table
///   follows Q1 and Q2. The table of an empty bucket has 0 cells or 1 cell.
/// - **F4** `find` touches one bucket, and at most one cell of that bucket's table. It takes
///   constant time, however large the bucket is.
/// - **F5** On average, building the table touches cells O(n) times and calls hash functions O(n)
///   times. The whole build takes O(n log n) time on average. So you may sort the keys, but you
///   must not compare every pair of keys.
std::unique_ptr<StaticTable> make_fks_table(const std::vector<Entry>& entries,
                                            const HashSource& source) {
  return std::make_unique<FksTable>(entries, source);
}

}  // namespace hashlab
