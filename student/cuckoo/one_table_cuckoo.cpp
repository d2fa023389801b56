// Exercise `one_table_cuckoo`: cuckoo hashing in one array, with no eviction limit.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/one_table_cuckoo.hpp> and the headers that it includes.

#include <hashlab/cuckoo/one_table_cuckoo.hpp>
#include <hashlab/todo.hpp>
#include <set>

namespace hashlab {
namespace {

class OneTableCuckoo : public Table {
 public:
  /// Makes the storage of an empty table.
  OneTableCuckoo(TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("OneTableCuckoo::OneTableCuckoo", options_, source_, cells_);
  }

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("OneTableCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("OneTableCuckoo::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("OneTableCuckoo::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  Slots cells_;
  std::size_t size_ = 0;
};

}  // namespace

/// An empty cuckoo table of m = `options.capacity` cells in all. `options.max_load` is at most 1/4.
/// `options.eviction_limit` is not used.
///
/// It keeps T1 to T7 of Table, and:
/// - **O1** The storage is one Slots array with two different functions.
/// - **O2** Each key is in one of its two *nests*: the cells that the functions give it, which may
///   be one and the same. There are no tombstones.
/// - **O3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **O4** A new key takes a free nest if it has one. Otherwise it evicts the key in either nest,
///   which goes to its own other nest, and so on. When one insertion evicts some key for the second
///   time, or is about to, the table rehashes. You may count the new key's arrival as its first
///   eviction.
/// - **O5** A rehash draws two new functions and places every key, the nestless one too. If that
///   fails, it draws again, as often as it takes. With `grow` on it may also grow.
/// - **O6** The table draws functions only to resize, when O4 says so, or (if you wish) after m^2
///   insertions with the same functions.
std::unique_ptr<Table> make_one_table_cuckoo(TableOptions options, const HashSource& source) {
  return std::make_unique<OneTableCuckoo>(options, source);
}

}  // namespace hashlab
