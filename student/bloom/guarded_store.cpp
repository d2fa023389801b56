// Exercise `guarded_store`: a filter in front of a slow store, to save its reads.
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

  /// Removes `key`, and says whether it was present.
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

/// A store that answers as `slow` would, but asks `filter` first.
///
/// The filter is empty, while `slow` may hold entries already. Both outlive the guard, and from
/// now on keys are added and removed only through it.
/// - **G1** The filter is given every key that `slow` holds, and no key that it never held. A key
///   to which the filter already says yes need not be given.
/// - **G2** `get` and `remove` never reach `slow` for a key that the filter rules out.
/// - **G3** Otherwise each call makes the one matching call on `slow`, and no other. The guard
///   keeps no keys or values of its own.
///
/// The cost that is judged is that of G2 and G3: calls on `slow`. Ask the filter as often as you
/// like.
std::unique_ptr<Store> make_guarded_store(Store& slow, Filter& filter) {
  return std::make_unique<GuardedStore>(slow, filter);
}

}  // namespace hashlab
