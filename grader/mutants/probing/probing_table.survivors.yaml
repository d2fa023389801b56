format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-3cfa7c3f  ProbingTable::insert: while (!has_room()) [stops after one turn]
      reference-39e706c3  ProbingTable::insert: while (!has_room()) [stops after 1000 turns]

  when_to_purge:
    reason: >-
      Purges come somewhat sooner or later, but still in time and only after a share of m
      erasures (P6).
    mutants: |
      reference-bf74eb09  ProbingTable::insert: if ( [4 => 5] * tombstones_ > cells_.size()) rebuild(cells_.size());
      reference-fde91e39  ProbingTable::insert: if ( [4 => 3] * tombstones_ > cells_.size()) rebuild(cells_.size());
      reference-3dd81287  ProbingTable::insert: if (4 * tombstones_ [> => >=] cells_.size()) rebuild(cells_.size());
      reference-02f2dd79  ProbingTable::place: if (cells_[path[i]].erased()) [--tombstones_ => ] ;
      reference-18d8cc50  ProbingTable::place: if (cells_[path[i]].erased()) [-- => ++] tombstones_;
      reference-2be9a778  ProbingTable::rebuild: tombstones_ = [0 => 1] ;
      cautious-028d5fea  SpareCellTable::erase: if (3 * mTombstones [> => >=] mCells.size()) {
      cautious-05574457  SpareCellTable::placeAbsent: [mTombstones = mTombstones - 1 => ] ;
      generic-156a3dd2  Open::add: if ( [4 => 5] * tombstones_ > cells()) rebuild(cells());
      published-002939b0  Impl::insert: if (2 * dead > a.size() [- => +] n + 1) rebuild(a.size());
      textbook-002939b0  Impl::insert: if (2 * dead > a.size() [- => +] n + 1) rebuild(a.size());

  one_more_attempt:
    reason: >-
      A miss in a table with no empty cell reads one cell twice, which is no further probe.
    mutants: |
      reference-48f25cff  ProbingTable::cell_of: for (std::size_t i = 0; i [< => <=] cells_.size(); ++i) {
      generic-05303410  Open::stop: auto left = sequence == ProbeSequence::quadratic ? m / 2 + [1 => 2] : m;

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-d5e0b815  ProbingTable::cell_of: const Slot [& => ] slot = cells_[path[i]];
      reference-a17013ce  ProbingTable::rebuild: for (const Entry [& => ] entry : entries) place(entry);
      generic-08ec882d  Open::Open: Open(TableOptions options, const HashSource [& => ] source)
      generic-14623919  Open::rebuild: for (const auto old = std::exchange(slots_, fresh(size)); const auto [& => ] slot : old) {

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-b64eec8d  ProbingTable::larger_size: std::size_t larger_size() const { return next_prime( [2 => 3] * cells_.size()); }

  set_by_the_constructor:
    reason: >-
      The constructor rebuilds the table, which sets the count.
    mutants: |
      reference-070988e3  ProbingTable::tombstones_: std::size_t tombstones_ [= 0 => ] ;
      reference-4a1230c4  ProbingTable::tombstones_: std::size_t tombstones_ = [0 => 1] ;

  overwritten:
    reason: >-
      The flag is set whenever the cells are made.
    mutants: |
      contest-0d15fe39  T::prime: bool prime = [false => true] ;

  own_main:
    reason: >-
      Only the solution's own main() or its globals change, and the grader never calls them.
    mutants: |
      contest-00b96b91  main: for (int i = 0; i < ::size; i++) [stops after one turn]
