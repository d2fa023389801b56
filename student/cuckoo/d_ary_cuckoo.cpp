// Exercise `d_ary_cuckoo`: cuckoo hashing with d nests for every key.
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

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("DAryCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("DAryCuckoo::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("DAryCuckoo::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  TableOptions options_;
  HashSource source_;
  std::vector<Slots> tables_;
  std::size_t size_ = 0;
};

}  // namespace

/// An empty cuckoo table of `d` arrays, where 2 <= d <= 8. Each has m = `options.capacity` cells,
/// so n keys make a load of n / dm. `options.max_load` is at most 1. The caller sees to it that a
/// rehash can succeed at that load.
///
/// It keeps T1 to T7 of Table, and:
/// - **DA1** The storage is d Slots arrays of one size, each with a function of its own.
/// - **DA2** Each key is in one of its d *nests*: the cell that each array's function gives it.
///   There are no tombstones.
/// - **DA3** `find`, `erase` and the replacement of a value touch the key's nests alone.
/// - **DA4** A new key comes in by a *chain* of moves: it takes one of its nests, the key from
///   there takes another of its own, and so on, until a key takes a free cell. Find a chain
///   in either of two ways. A *search* reads cells, and gives up only if there is no chain of at
///   most `options.eviction_limit` moves. A *random walk* evicts keys as it goes, and gives up only
///   after that many moves. Either may go on for longer, and a limit that is out by one is
///   accepted. A table that gives up rehashes, but never for a key that had a free nest.
/// - **DA5** A rehash draws d new functions and places every key, the new one too. If that fails,
///   it draws again, as often as it takes. With `grow` on it may also grow.
/// - **DA6** The table draws functions only to resize, when DA4 says so, or (if you wish) after m^2
///   insertions with the same functions.
std::unique_ptr<Table> make_d_ary_cuckoo(std::size_t d, TableOptions options,
                                         const HashSource& source) {
  return std::make_unique<DAryCuckoo>(d, options, source);
}

}  // namespace hashlab
