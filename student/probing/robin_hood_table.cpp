// Exercise `robin_hood_table`: linear probing that keeps each run in order, with no tombstones.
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

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("RobinHoodTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("RobinHoodTable::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("RobinHoodTable::erase", key);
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

/// An empty Robin Hood table. The capacity m is any number, and `options.max_load` is at most 1.
///
/// Key k has its *home* in cell h(k). In cell i, its *distance* is (i - h(k)) mod m. Cell 0 comes
/// after cell m - 1.
///
/// It keeps T1 to T7 of Table, and:
/// - **R1** The storage is one Slots array with a function h, which changes only with the size.
/// - **R2** If a key has a distance d > 0, the cell before it holds a key whose distance is at
///   least d - 1. The order of keys with one home is your choice.
/// - **R3** There are no tombstones. So `erase` keeps R2 by moving keys back.
/// - **R4** Unless it resizes the table, a call about k starts at k's home, and goes no further
///   than the first empty cell. It ends even if no cell is empty.
/// - **R5** `find` also stops at k, and at the first key whose distance is less than k's would be
///   in that cell.
/// - **R6** A fixed table may keep one cell spare, and so refuse its m-th key.
std::unique_ptr<Table> make_robin_hood_table(TableOptions options, const HashSource& source) {
  return std::make_unique<RobinHoodTable>(options, source);
}

}  // namespace hashlab
