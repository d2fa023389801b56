// Exercise `probing_table`: open addressing, with three probe sequences.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/probing/probing_table.hpp> and the headers that it includes.

#include <hashlab/probing/probing_table.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

class ProbingTable : public Table {
 public:
  /// Makes the storage of an empty table.
  ProbingTable(ProbeSequence sequence, TableOptions options, const HashSource& source)
      : sequence_(sequence), options_(options), source_(source) {
    todo("ProbingTable::ProbingTable", sequence_, options_, source_, cells_);
  }

  /// Stores `value` under `key`. If the key is already present, replaces its value, even in a full
  /// table.
  Insertion insert(Key key, Value value) override {
    todo("ProbingTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("ProbingTable::find", key);
  }

  /// Removes `key`, and returns whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("ProbingTable::erase", key);
  }

  /// The number of keys stored. This call takes constant time.
  std::size_t size() const override { return size_; }

 private:
  ProbeSequence sequence_;
  TableOptions options_;
  HashSource source_;
  Slots cells_;
  std::size_t size_ = 0;
};

}  // namespace

/// Makes an empty table with *open addressing*: every entry is stored in a cell of the array
/// itself.
///
/// A *tombstone* marks a cell whose key was erased. Such a cell does not count as empty. A *run* is
/// a group of neighbouring cells with no empty cell among them.
///
/// The table must follow rules T1 to T7 of Table, and these rules:
/// - **P1** The storage is one Slots array with a hash function h. For double hashing, the array
///   also has a second function g, whose range is your choice. Linear and quadratic probing ignore
///   a second function, if there is one.
/// - **P2** Each key is in a cell of its probe sequence, and no earlier cell of that sequence is
///   empty. So `erase` leaves a tombstone, which a later insertion may reuse. With linear probing,
///   `erase` may instead *close the gap*: either shift keys back, or insert the rest of the run
///   again.
/// - **P3** A call follows the key's probe sequence from the start, and goes no further than the
///   first empty cell. `find` stops when it reaches the key. A search must end even if no cell is
///   empty. Two kinds of call may touch other cells: a call that rebuilds the table, and an `erase`
///   that closes a gap, which may touch the whole run around the gap.
/// - **P4** With quadratic probing, m stays prime when the table is resized.
/// - **P5** In double hashing, different keys must usually get different steps. For example, if m
///   is prime and g has range m - 1, the step 1 + g(k) works. You may choose any formula that meets
///   three conditions. First, it uses only g(k) and m. Second, the step is *coprime* to m: they
///   have no common divisor above 1. Third, if m >= 16, no single step may come from more than a
///   quarter of the possible values of g.
/// - **P6** Rebuild the table without its tombstones before there are too many. For example, with
///   m = 100 and `max_load` 0.5, the limit is 51 tombstones. In general, after an insertion that
///   adds a key, there are at most 1 + m * max(1/2, `max_load`) tombstones. But rebuild only
///   rarely: at a load of half of `max_load`, a call must take constant time on average.
/// - **P7** With `grow` off, you may always keep one cell free. So a table that holds m - 1 keys
///   may refuse a new key.
std::unique_ptr<Table> make_probing_table(ProbeSequence sequence, TableOptions options,
                                          const HashSource& source) {
  return std::make_unique<ProbingTable>(sequence, options, source);
}

}  // namespace hashlab
