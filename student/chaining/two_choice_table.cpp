// Exercise `two_choice_table`: chaining in which each key joins the shorter of two lists.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/chaining/two_choice_table.hpp> and the headers that it includes.

#include <hashlab/chaining/two_choice_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class TwoChoiceTable : public Table {
 public:
  /// Makes the storage of an empty table.
  TwoChoiceTable(TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("TwoChoiceTable::TwoChoiceTable", options_, source_, lists_);
  }

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("TwoChoiceTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("TwoChoiceTable::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("TwoChoiceTable::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  Chains lists_;
  std::size_t size_ = 0;
};

}  // namespace

/// An empty chained table with two choices. `options.max_load` may be above 1.
///
/// It keeps T1 to T7 of Table, and:
/// - **W1** The storage is one Chains array, with two functions h and g from separate draws. You
///   may keep the lengths of the lists beside it.
/// - **W2** Key k is in the list of bucket h(k) or of bucket g(k), which may be the same. The order
///   within a list is your choice.
/// - **W3** A new key joins the shorter of its two lists, or either if they are equally long. It
///   stays there until the table is resized, which places all keys by this rule, in any order.
/// - **W4** Unless it resizes the table, a call about k touches those two buckets alone and keeps
///   both functions. `find` searches the lists in either order, and stops at the node that holds k.
std::unique_ptr<Table> make_two_choice_table(TableOptions options, const HashSource& source) {
  return std::make_unique<TwoChoiceTable>(options, source);
}

}  // namespace hashlab
