// Exercise `robin_hood_table`: linear probing that keeps keys in order, with no tombstones.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/probing/robin_hood_table.hpp> and the headers that it includes.

#include <hashlab/probing/robin_hood_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class RobinHoodTable : public Table {
 public:
  /// Makes the storage of an empty table.
  RobinHoodTable(TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("RobinHoodTable::RobinHoodTable", options_, source_, cells_);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("RobinHoodTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("RobinHoodTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("RobinHoodTable::erase", key);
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

/// Makes an empty Robin Hood table. The capacity m is any number, and `options.max_load` is at
/// most 1.
///
/// The *home* of key k is cell h(k). Its *distance* is how many cells past its home it is stored,
/// where cell 0 comes after cell m - 1. For example, with m = 7, a key with home 5 has distance 0
/// in cell 5, and distance 2 in cell 0. In general, its distance in cell i is (i - h(k)) mod m.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **R1** The storage is one Slots array with a hash function h. You may replace h only when the
///   size changes.
/// - **R2** From one cell to the next, the distance rises by at most 1. For example, a key at
///   distance 3 must come directly after a key at distance 2 or more. In general, if a key has
///   distance d > 0, the cell before it holds a key whose distance is at least d - 1. The order of
///   keys with the same home is your choice.
/// - **R3** There are no tombstones (marks in the cells of erased keys). So `erase` must move keys
///   back to keep R2 true.
/// - **R4** A call with key k starts at k's home, and goes no further than the first empty cell. A
///   call that resizes the table is the exception. A call must end even if no cell is empty.
/// - **R5** `find` also stops when it reaches k, or a key that is closer to its own home than k
///   would be. For example, in the cell where k would have distance 3, it stops at a key with
///   distance 2 or less.
/// - **R6** With `grow` off, you may always keep one cell free. So a table that holds m - 1 keys
///   may refuse a new key.
std::unique_ptr<Table> make_robin_hood_table(TableOptions options, const HashSource& source) {
  return std::make_unique<RobinHoodTable>(options, source);
}

}  // namespace hashlab
