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

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("OneTableCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("OneTableCuckoo::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("OneTableCuckoo::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  Slots cells_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty cuckoo table with a single array of m = `options.capacity` cells.
/// `options.max_load` is at most 1/4. `options.eviction_limit` is not used.
///
/// A key has two *nests*: the cells that the two hash functions choose for it. They may be the same
/// cell. For example, a new key x takes a nest that holds y. This *evicts* y (pushes it out), and y
/// is *nestless* (in no cell) until it moves to its other nest.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **O1** The storage is one Slots array with two different hash functions.
/// - **O2** Each key is in one of its two nests. There are no tombstones (marks in the cells of
///   erased keys).
/// - **O3** `find` and `erase` touch (read or write) only the key's nests. So does an `insert` that
///   replaces a value.
/// - **O4** A new key takes a free nest if it has one. Otherwise it evicts the key in either of its
///   nests. That key goes to its own other nest, and so on. When one insertion evicts the same key
///   for the second time, the table rehashes (O5). You may rehash just before that eviction or just
///   after it. You may also count the new key as evicted once already when it arrives.
/// - **O5** To *rehash*, draw two new hash functions and place every key again, including the
///   nestless one. If that fails, draw again, as many times as needed. With `grow` on, a rehash may
///   also grow the table.
/// - **O6** The table draws new functions only in these cases: it resizes; O4 calls for a rehash;
///   or there have been m^2 insertions with the same functions. In the last case, drawing is
///   optional.
std::unique_ptr<Table> make_one_table_cuckoo(TableOptions options, const HashSource& source) {
  return std::make_unique<OneTableCuckoo>(options, source);
}

}  // namespace hashlab
