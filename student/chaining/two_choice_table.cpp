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

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("TwoChoiceTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("TwoChoiceTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("TwoChoiceTable::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  Chains lists_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty chained table in which each key has a choice of two *buckets* (cells that each
/// hold a linked list). `options.max_load` may be above 1.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **W1** The storage is one Chains array, with two hash functions h and g. Draw each of them
///   separately. You may also store the lengths of the lists, outside the array.
/// - **W2** Key k is in the list of bucket h(k) or in the list of bucket g(k). These may be the
///   same bucket. The order within a list is your choice.
/// - **W3** A new key joins the shorter of its two lists. If they are equally long, it may join
///   either. The key stays there until the table is resized. A resize places every key again by
///   this same rule, and may take the keys in any order.
/// - **W4** A call with key k touches (reads or writes) only buckets h(k) and g(k), and does not
///   replace h or g. A call that resizes the table is the exception. `find` may search either list
///   first, and stops at the node that holds k.
std::unique_ptr<Table> make_two_choice_table(TableOptions options, const HashSource& source) {
  return std::make_unique<TwoChoiceTable>(options, source);
}

}  // namespace hashlab
