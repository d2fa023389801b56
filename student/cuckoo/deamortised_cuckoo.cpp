// Exercise `deamortised_cuckoo`: cuckoo hashing that spreads a long insertion over several calls.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/deamortised_cuckoo.hpp> and the headers that it includes.

#include <array>
#include <deque>
#include <hashlab/cuckoo/deamortised_cuckoo.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class DeamortisedCuckoo : public Table {
 public:
  /// Makes the storage of an empty table.
  DeamortisedCuckoo(std::size_t queue_size, TableOptions options, const HashSource& source)
      : options_(options), source_(source) {
    todo("DeamortisedCuckoo::DeamortisedCuckoo", queue_size, options_, arrays_[queue]);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("DeamortisedCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("DeamortisedCuckoo::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("DeamortisedCuckoo::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  static constexpr std::size_t queue = 2;

  TableOptions options_;
  HashSource source_;
  std::array<Slots, 3> arrays_;  // the two tables, and then the queue
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty cuckoo table with two main arrays and a *queue*: an extra array where keys wait
/// to be placed. The queue has q = `queue_size` cells, at least 2. Each main array has
/// m = `options.capacity` cells, so n keys give a load of n / (2m). Keys in the queue count towards
/// n. `options.max_load` is at most 1/2.
///
/// A key has two *nests*: in each main array, the cell that the array's hash function chooses for
/// it. For example, a new key x takes a nest that holds y. This *evicts* y (pushes it out), and y
/// goes to its other nest. That is two *moves*: one for x and one for y. Putting a key into the
/// queue is not a move. One call may make L = `options.eviction_limit` moves.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **DC1** The storage is three Slots arrays. The two main arrays have the same size, and each
///   has its own hash function. The queue has q cells and no hash function. You may use any
///   container for extra information about the queued keys, such as their order and where each goes
///   next.
/// - **DC2** Each key is in the queue or in one of its two nests. There are no tombstones (marks in
///   the cells of erased keys).
/// - **DC3** `find` and `erase` touch (read or write) only the key's nests and the queue. So does
///   an `insert` that replaces a value. There is one exception: after `erase` has removed a key, it
///   may go on to place keys from the queue.
/// - **DC4** A new key goes into either of its nests. If it evicts a key, that key goes to its own
///   other nest, and so on. These moves may happen in this call or in a later one. A call that does
///   not rehash makes at most L moves, and touches at most 2 * (L + q + 1) cells of the main
///   arrays. A call that adds a key must go on until it has made L moves, or until no key in the
///   queue can be placed. (A key *can be placed* if some number of moves, however large, would
///   place it.) You may work on the keys in any order. An L that is off by one is accepted.
/// - **DC5** To *rehash*, draw two new hash functions and insert every key again, including the
///   queued keys. A rehash may make any number of moves. If it fails, draw again, as many times as
///   needed. With `grow` on, a rehash may also grow the table.
/// - **DC6** The table draws new functions only in these cases: it resizes; a new key arrives when
///   the queue is full or has only one free cell; or there have been m^2 insertions with the same
///   functions. In the last case, drawing is optional.
std::unique_ptr<Table> make_deamortised_cuckoo(std::size_t queue_size, TableOptions options,
                                               const HashSource& source) {
  return std::make_unique<DeamortisedCuckoo>(queue_size, options, source);
}

}  // namespace hashlab
