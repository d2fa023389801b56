// Exercise `chained_table`: collisions resolved by linked lists.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/chaining/chained_table.hpp> and the headers that it includes.

#include <hashlab/chaining/chained_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class ChainedTable : public Table {
 public:
  /// Makes the storage of an empty table.
  ChainedTable(TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("ChainedTable::ChainedTable", options_, source_, buckets_);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("ChainedTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("ChainedTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("ChainedTable::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  Chains buckets_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty table with *separate chaining*: each cell, called a *bucket*, holds a linked list
/// of entries. `options.max_load` may be above 1.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **C1** The storage is one Chains array, with one hash function h.
/// - **C2** Key k is in the list of bucket h(k). The order within a list is your choice.
/// - **C3** A call with key k touches (reads or writes) only bucket h(k), and does not replace h. A
///   call that resizes the table is the exception. `find` stops at the node that holds k.
std::unique_ptr<Table> make_chained_table(TableOptions options, const HashSource& source) {
  return std::make_unique<ChainedTable>(options, source);
}

}  // namespace hashlab
