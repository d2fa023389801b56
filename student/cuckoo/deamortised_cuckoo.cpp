// Exercise `deamortised_cuckoo`: cuckoo hashing that leaves long walks for later calls to finish.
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

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("DeamortisedCuckoo::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("DeamortisedCuckoo::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("DeamortisedCuckoo::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  static constexpr std::size_t queue = 2;

  TableOptions options_;
  HashSource source_;
  std::array<Slots, 3> arrays_;  // the two tables, and then the queue
  std::size_t size_ = 0;
};

}  // namespace

/// An empty cuckoo table with a queue of q = `queue_size` cells, at least 2. Each of its two tables
/// has m = `options.capacity` cells, and n keys make a load of n / 2m, queued or not.
/// `options.max_load` is at most 1/2. L = `options.eviction_limit` is the number of moves that one
/// call may make. Putting a key into the queue is not a move.
///
/// It keeps T1 to T7 of Table, and:
/// - **DC1** The storage is two Slots arrays of one size, each with a function of its own, and the
///   *queue*: a Slots array of q cells with no function. You may keep notes on the queued keys,
///   such as their order and where each goes next, in any container.
/// - **DC2** Each key is in the queue or in one of its two *nests*: the cell that each table's
///   function gives it. There are no tombstones.
/// - **DC3** `find`, `erase` and the replacement of a value touch the key's nests and the queue
///   alone, except that an `erase` that removes a key may then work on the queue.
/// - **DC4** A new key goes into either of its nests, and a key that it evicts goes to its own
///   other nest, and so on, in this call or a later one. Unless it rehashes, a call makes at most L
///   moves, and touches at most 2 (L + q + 1) cells of the two tables. A call that adds a key goes
///   on until it has made L moves, or no key is queued that any number of moves could place. The
///   order in which it serves the keys is your choice. An L that is out by one is accepted.
/// - **DC5** A rehash draws two new functions and takes in every key, the queued ones too, with any
///   number of moves. If that fails, it draws again, as often as it takes. With `grow` on it may
///   also grow.
/// - **DC6** The table draws functions only to resize, when a new key finds the queue full or with
///   just one cell free, or (if you wish) after m^2 insertions with the same functions.
std::unique_ptr<Table> make_deamortised_cuckoo(std::size_t queue_size, TableOptions options,
                                               const HashSource& source) {
  return std::make_unique<DeamortisedCuckoo>(queue_size, options, source);
}

}  // namespace hashlab
