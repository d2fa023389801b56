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

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("CuckooTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("CuckooTable::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("CuckooTable::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  std::array<Slots, 2> tables_;
  std::size_t size_ = 0;
};

}  // namespace

/// An empty cuckoo table. Each of its two arrays has m = `options.capacity` cells, so n keys make a
/// load of n / 2m. `options.max_load` is at most 1/2.
///
/// It keeps T1 to T7 of Table, and:
/// - **K1** The storage is two Slots arrays of one size, each with a function of its own.
/// - **K2** Each key is in one of its two *nests*: the cell that each array's function gives it.
///   There are no tombstones.
/// - **K3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **K4** A new key goes into either of its nests, and a key that it evicts goes to its own other
///   nest, and so on. If a key is still nestless after `options.eviction_limit` moves, the table
///   rehashes. You may count rounds of two moves instead, as Pagh and Rodler do, and be out by one.
/// - **K5** A rehash draws two new functions and places every key, the nestless one too. If that
///   fails, it draws again, as often as it takes. With `grow` on it may also grow.
/// - **K6** The table draws functions only to resize, when the limit is reached, when no placement
///   exists, or (if you wish) after m^2 insertions with the same functions.
std::unique_ptr<Table> make_cuckoo_table(TableOptions options, const HashSource& source) {
  return std::make_unique<CuckooTable>(options, source);
}

}  // namespace hashlab
