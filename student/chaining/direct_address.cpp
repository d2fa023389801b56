// Exercise `direct_address`: a table with so few possible keys that it needs no hashing.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/chaining/direct_address.hpp> and the headers that it includes.

#include <hashlab/chaining/direct_address.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class DirectAddressTable : public Table {
 public:
  explicit DirectAddressTable(std::size_t universe) : cells_(universe) {}

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("DirectAddressTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("DirectAddressTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("DirectAddressTable::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  Slots cells_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty table for the keys 0, ..., universe - 1. These keys are called the *universe*. If
/// `universe` is 0, there are none.
///
/// The table must follow rules T1 and T6 of Table, and these rules:
/// - **D1** The storage is one Slots array of `universe` cells, with no hash function.
/// - **D2** Key k is stored in cell k. A call with key k touches (reads or writes) no other cell.
/// - **D3** `insert` refuses a key that is outside the universe. `find` and `erase` treat such a
///   key as absent.
/// - **D4** A call takes constant time, however large the universe is.
std::unique_ptr<Table> make_direct_address_table(std::size_t universe) {
  return std::make_unique<DirectAddressTable>(universe);
}

}  // namespace hashlab
