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

  /// Stores `value` under `key`. A present key has its value replaced, even in a full table.
  Insertion insert(Key key, Value value) override {
    todo("ProbingTable::insert", key, value);
  }

  /// The value stored under `key`, or `std::nullopt` if the key is absent.
  std::optional<Value> find(Key key) const override {
    todo("ProbingTable::find", key);
  }

  /// Removes `key`, and says whether it was present. Erasing an absent key changes no entry.
  bool erase(Key key) override {
    todo("ProbingTable::erase", key);
  }

  /// The number of keys stored, in constant time.
  std::size_t size() const override { return size_; }

 private:
  ProbeSequence sequence_;
  TableOptions options_;
  HashSource source_;
  Slots cells_;
  std::size_t size_ = 0;
};

}  // namespace

/// An empty open-addressed table.
///
/// It keeps T1 to T7 of Table, and:
/// - **P1** The storage is one Slots array with a function h. For double hashing it has a second
///   function g, with a range of your choice; the other sequences ignore a second function.
/// - **P2** Each key is on its probe sequence, with no empty cell before it. So `erase` leaves a
///   tombstone, which a later insertion may reuse. Linear probing may close the gap instead, by
///   shifting keys back or by inserting the rest of the run again.
/// - **P3** Unless it rebuilds the table, a call follows the key's sequence from the start, and no
///   further than the first empty cell. `find` stops at the key. A search ends even if no cell is
///   empty. An `erase` that closes a gap may touch the whole run of cells round it.
/// - **P4** For quadratic probing m stays prime.
/// - **P5** The step of double hashing is made from g(k) and m alone, and is coprime to m. The
///   formula is your choice, but for m >= 16 no one step may serve over a quarter of g's values.
/// - **P6** Tombstones are purged, by rebuilding the table, before they pile up. After an insertion
///   that adds a key, they number at most 1 + m * max(1/2, `max_load`). Rebuilding is rare: in a
///   table at half of `max_load`, a call costs constant time on average.
/// - **P7** A fixed table may keep one cell spare, and so refuse its m-th key.
std::unique_ptr<Table> make_probing_table(ProbeSequence sequence, TableOptions options,
                                          const HashSource& source) {
  return std::make_unique<ProbingTable>(sequence, options, source);
}

}  // namespace hashlab
