// Exercise `stash_cuckoo`: cuckoo hashing with a stash, after Kirsch, Mitzenmacher and Wieder.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/stash_cuckoo.hpp> and the headers that it includes.

#include <algorithm>
#include <array>
#include <hashlab/cuckoo/stash_cuckoo.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class StashCuckoo : public Table {
 public:
  /// Makes the storage of an empty table.
  StashCuckoo(std::size_t stash_size, TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("StashCuckoo::StashCuckoo", stash_size, options_, source_, arrays_[stash]);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("StashCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("StashCuckoo::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("StashCuckoo::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  static constexpr std::size_t stash = 2;

  TableOptions options_;
  HashSource source_;
  std::array<Slots, 3> arrays_;  // the two tables, and then the stash
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty cuckoo table with two main arrays and a *stash*: an extra array for keys that
/// could not be placed. The stash has `stash_size` cells, at least 1. Each main array has
/// m = `options.capacity` cells, so n keys give a load of n / (2m). Keys in the stash count towards
/// n. `options.max_load` is at most 1/2.
///
/// A key has two *nests*: in each main array, the cell that the array's hash function chooses for
/// it. For example, a new key x takes a nest that holds y. This *evicts* y (pushes it out), and y
/// is *nestless* (in no cell) until it moves to its other nest. Such a series of moves is a *walk*.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **SC1** The storage is three Slots arrays. The two main arrays have the same size, and each
///   has its own hash function. The stash has `stash_size` cells and no hash function.
/// - **SC2** Each key is in the stash or in one of its two nests. There are no tombstones (marks in
///   the cells of erased keys).
/// - **SC3** `find` and `erase` touch (read or write) only the key's nests and the stash. So does
///   an `insert` that replaces a value. The end of SC4 gives one exception.
/// - **SC4** A new key goes into either of its nests. If it evicts a key, that key goes to its own
///   other nest, and so on. If a key is still nestless after `options.eviction_limit` moves, it
///   goes into the stash. You may instead apply the limit to rounds of two moves each. With either
///   way of counting, a count that is off by one is accepted. After a call has added or erased a
///   key, it may also try to move keys from the stash to their nests. It may make one such walk for
///   each key that was in the stash when the call began.
/// - **SC5** If the stash has no room for the nestless key, the table *rehashes*: it draws two new
///   hash functions and places every key again from the start. That includes the keys in the stash
///   and the nestless key. If that fails, it draws again, as many times as needed. With `grow` on,
///   a rehash may also grow the table.
/// - **SC6** The table draws new functions only in these cases: it resizes; SC5 calls for a rehash;
///   or there have been m^2 insertions with the same functions. In the last case, drawing is
///   optional.
std::unique_ptr<Table> make_stash_cuckoo(std::size_t stash_size, TableOptions options,
                                         const HashSource& source) {
  return std::make_unique<StashCuckoo>(stash_size, options, source);
}

}  // namespace hashlab
