// Exercise `cuckoo_table`: cuckoo hashing with two tables, after Pagh and Rodler.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/cuckoo_table.hpp> and the headers that it includes.

#include <array>
#include <hashlab/cuckoo/cuckoo_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class CuckooTable : public Table {
 public:
  /// Makes the storage of an empty table.
  CuckooTable(TableOptions options, const HashSource& source) : options_(options), source_(source) {
    todo("CuckooTable::CuckooTable", options_, source_, tables_);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("CuckooTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("CuckooTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("CuckooTable::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  std::array<Slots, 2> tables_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty cuckoo table with two arrays. Each array has m = `options.capacity` cells, so n
/// keys give a load of n / (2m). `options.max_load` is at most 1/2.
///
/// A key has two *nests*: in each array, the cell that the array's hash function chooses for it.
/// For example, a new key x takes a nest that holds y. This *evicts* y (pushes it out), and y is
/// *nestless* (in no cell) until it moves to its other nest. If that cell is free, the insertion
/// ends after two *moves*: one for x and one for y.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **K1** The storage is two Slots arrays of the same size. Each has its own hash function.
/// - **K2** Each key is in one of its two nests. There are no tombstones (marks in the cells of
///   erased keys).
/// - **K3** `find` and `erase` touch (read or write) only the key's nests. So does an `insert` that
///   replaces a value.
/// - **K4** A new key goes into either of its nests. If it evicts a key, that key goes to its own
///   other nest, and so on. If a key is still nestless after `options.eviction_limit` moves, the
///   table rehashes (K5). You may instead apply the limit to rounds of two moves each, as Pagh and
///   Rodler do. With either way of counting, a count that is off by one is accepted.
/// - **K5** To *rehash*, draw two new hash functions and place every key again, including the
///   nestless one. If that fails, draw again, as many times as needed. With `grow` on, a rehash may
///   also grow the table.
/// - **K6** The table draws new functions only in these cases: it resizes; an insertion reaches the
///   eviction limit; there is no way to place all keys in their nests; or there have been m^2
///   insertions with the same functions. In the last case, drawing is optional.
std::unique_ptr<Table> make_cuckoo_table(TableOptions options, const HashSource& source) {
  return std::make_unique<CuckooTable>(options, source);
}

}  // namespace hashlab
