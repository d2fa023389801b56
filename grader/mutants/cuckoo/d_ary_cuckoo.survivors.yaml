format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-11c98187  DAryCuckoo::insert: while (!has_room()) [stops after one turn]
      reference-5beb9498  DAryCuckoo::insert: while (!has_room()) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-0c17fd74  DAryCuckoo::insert: rehash( [2 => 3] * capacity(), entries());

  same_size:
    reason: >-
      The arrays have one size.
    mutants: |
      reference-6d598367  DAryCuckoo::capacity: std::size_t capacity() const { return tables_[ [0 => 1] ].size(); }

  few_arrays:
    reason: >-
      There are at most eight arrays, so the loop never has 1,000 turns.
    mutants: |
      reference-0d0e15ee  DAryCuckoo::nest_of: for (std::size_t side = 0; side < tables_.size(); ++side) [stops after 1000 turns]
      reference-b85d1c4a  DAryCuckoo::nest_of: for ( [std::size_t => std::uint16_t] side = 0; side < tables_.size(); ++side) {
      reference-42177bfa  DAryCuckoo::place: for (std::size_t side = 0; side < tables_.size(); ++side) [stops after 1000 turns]
      reference-44cd3735  DAryCuckoo::place: for ( [std::size_t => std::uint16_t] side = 0; side < tables_.size(); ++side) {
      reference-d907883a  DAryCuckoo::entries: for (const Slots& table : tables_) [stops after 1000 turns]
      reference-d51b2b55  DAryCuckoo::rehash: for (Slots& table : tables_) [stops after 1000 turns]

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-bfe16ad5  DAryCuckoo::place: const Slot [& => ] slot = tables_[side][nest.cell];
      reference-38df1d7b  DAryCuckoo::shift: void shift(const std::vector<Mover> [& => ] movers, std::size_t last, Nest free) {
      reference-c81cdc4b  DAryCuckoo::entries: for (const Entry [& => ] entry : table.entries()) all.push_back(entry);
      reference-07a9e7b2  DAryCuckoo::rehash: void rehash(std::size_t m, const std::vector<Entry> [& => ] all) {

  search_past_16_bits:
    reason: >-
      Not equivalent, but it differs only when one search reaches over 65,535 keys. A correct
      recursive search of that size would overflow the stack, so the checks stay below it.
    mutants: |
      reference-3d7d64db  DAryCuckoo::Mover::evictor: [std::size_t => std::uint16_t] evictor;
      reference-d221f480  DAryCuckoo::Mover::moves: [std::size_t => std::uint16_t] moves;
      reference-75bed7bb  DAryCuckoo::place: for ( [std::size_t => std::uint16_t] i = 0; i < movers.size() && movers[i].moves <= options_.eviction_limit; ++i) {
      reference-3a4e30a8  DAryCuckoo::shift: void shift(const std::vector<Mover>& movers, [std::size_t => std::uint16_t] last, Nest free) {
      reference-c5f6275b  DAryCuckoo::shift: for ( [std::size_t => std::uint16_t] i = last;; i = movers[i].evictor) {

  never_read:
    reason: >-
      The new key has no evictor, and nothing reads that field.
    mutants: |
      reference-c8a8a65d  DAryCuckoo::place: std::vector<Mover> movers{{entry, {}, [0 => 1] , 1}};

  limit_is_loose:
    reason: >-
      The limit may be out by one, and a search may go on for longer (DA4).
    mutants: |
      reference-603a8523  DAryCuckoo::place: std::vector<Mover> movers{{entry, {}, 0, [1 => 2] }};
      reference-d9b44bfd  DAryCuckoo::place: std::vector<Mover> movers{{entry, {}, 0, [1 => 0] }};
      reference-aa85d025  DAryCuckoo::place: for (std::size_t i = 0; i < movers.size() && movers[i].moves [<= => <] options_.eviction_limit; ++i) {
      reference-2387d4a1  DAryCuckoo::place: movers.push_back({slot.entry(), nest, i, movers[i].moves + [1 => 0] });

  patience:
    reason: >-
      A rehash may give up a walk after any number of moves, and draw again (DA5).
    mutants: |
      published-0e199b57  Impl::rehash: const size_t patience = [4 => 3] * all.size() + 100;

  copy_in_a_rehash:
    reason: >-
      It copies the arrays once in a rehash, which goes through every cell anyway.
    mutants: |
      reference-1bf25cee  DAryCuckoo::entries: for (const Slots [& => ] table : tables_) {
