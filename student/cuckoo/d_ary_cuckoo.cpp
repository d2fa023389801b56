// Exercise `d_ary_cuckoo`: cuckoo hashing with d possible cells for every key.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/d_ary_cuckoo.hpp> and the headers that it includes.

#include <algorithm>
#include <hashlab/cuckoo/d_ary_cuckoo.hpp>
#include <hashlab/todo.hpp>
#include <set>
#include <vector>

namespace hashlab {
namespace {

class DAryCuckoo : public Table {
 public:
  /// Makes the storage of an empty table.
  DAryCuckoo(std::size_t d, TableOptions options, const HashSource& source)
      : options_(options), source_(source), tables_(d) {
    todo("DAryCuckoo::DAryCuckoo", options_, source_, tables_);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("DAryCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("DAryCuckoo::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("DAryCuckoo::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  std::vector<Slots> tables_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty cuckoo table with `d` arrays, where 2 <= d <= 8. Each array has
/// m = `options.capacity` cells, so n keys give a load of n / (d * m). `options.max_load` is at
/// most 1. You may assume that a rehash (DA5) can succeed at that load.
///
/// A key has d *nests*: in each array, the cell that the array's hash function chooses for it. For
/// example, a new key x takes a nest that holds y. This *evicts* y (pushes it out), and y moves to
/// another of its own nests, which is free. That is a *chain* of two moves: one for x and one for
/// y.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **DA1** The storage is d Slots arrays of the same size. Each has its own hash function.
/// - **DA2** Each key is in one of its d nests. There are no tombstones (marks in the cells of
///   erased keys).
/// - **DA3** `find` and `erase` touch (read or write) only the key's nests. So does an `insert`
///   that replaces a value.
/// - **DA4** A new key is added by a chain of moves. It takes one of its nests, the evicted key
///   takes another of its own nests, and so on, until a key takes a free cell. You may find the
///   chain by a search or by a random walk. A *search* reads cells to look for a chain. It may give
///   up only if there is no chain of at most `options.eviction_limit` moves. A *random walk* evicts
///   keys as it goes. It may give up only after `options.eviction_limit` moves. Both may go on for
///   longer, and a limit that is off by one is accepted. When an insertion gives up, the table
///   rehashes (DA5). It must never give up on a new key that had a free nest.
/// - **DA5** To *rehash*, draw d new hash functions and place every key again, including the new
///   one. If that fails, draw again, as many times as needed. With `grow` on, a rehash may also
///   grow the table.
/// - **DA6** The table draws new functions only in these cases: it resizes; DA4 calls for a rehash;
///   or there have been m^2 insertions with the same functions. In the last case, drawing is
///   optional.
std::unique_ptr<Table> make_d_ary_cuckoo(std::size_t d, TableOptions options,
                                         const HashSource& source) {
  return std::make_unique<DAryCuckoo>(d, options, source);
}

}  // namespace hashlab
