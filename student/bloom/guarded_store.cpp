// Exercise `guarded_store`: a filter in front of a slow store, so that the store is read less.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/bloom/guarded_store.hpp> and the headers that it includes.

#include <hashlab/bloom/guarded_store.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class GuardedStore : public Store {
 public:
  /// Puts `filter` in front of `slow`.
  GuardedStore(Store& slow, Filter& filter) : slow_(slow), filter_(filter) {
    todo("GuardedStore::GuardedStore", slow_, filter_);
  }

  /// Stores `value` under `key`, in place of any earlier value.
  void put(Key key, Value value) override {
    todo("GuardedStore::put", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> get(Key key) const override {
    todo("GuardedStore::get", key);
  }

  /// Removes `key`, and returns whether it was present.
  bool remove(Key key) override {
    todo("GuardedStore::remove", key);
  }

  /// All the keys, in any order.
  std::vector<Key> keys() const override {
    todo("GuardedStore::keys");
  }

 private:
  Store& slow_;
  Filter& filter_;
};

}  // namespace

/// Makes a *guard*: a store that gives the same answers as `slow`, but asks `filter` first.
///
/// For example, if the filter says no to key 7, `get(7)` returns `std::nullopt` without calling
/// `slow`.
///
/// At the start the filter is empty, but `slow` may already hold entries. Neither is destroyed
/// before the guard. After the guard is made, keys are added and removed only through the guard.
/// - **G1** Add to the filter every key that `slow` holds. Never add a key that `slow` has never
///   held. You may skip a key if the filter already says yes to it.
/// - **G2** If the filter says no to a key, `get` and `remove` do not call `slow` for that key.
/// - **G3** In every other case, a call on the guard makes exactly one call on `slow`, to the
///   function of the same name. The guard stores no keys or values of its own.
///
/// The cost that is graded is the number of calls on `slow` (G2 and G3). You may ask the filter as
/// often as you like.
std::unique_ptr<Store> make_guarded_store(Store& slow, Filter& filter) {
  return std::make_unique<GuardedStore>(slow, filter);
}

}  // namespace hashlab
