format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-d80d95cd  OneTableCuckoo::insert: while (static_cast<double>(size_ + 1) > options_.max_load * static_cast<double>(cells_.size())) [stops after one turn]
      reference-b01a0e97  OneTableCuckoo::insert: while (static_cast<double>(size_ + 1) > options_.max_load * static_cast<double>(cells_.size())) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-30072d9e  OneTableCuckoo::insert: rehash( [2 => 3] * cells_.size(), cells_.entries());

  two_turns:
    reason: >-
      The loop has two turns.
    mutants: |
      reference-3ebae579  OneTableCuckoo::cell_of: for (const std::size_t cell : {cells_.hash(key), cells_.second_hash(key)}) [stops after 1000 turns]

  either_nest:
    reason: >-
      A key still takes a free nest if it has one, and otherwise either nest will do (O4).
    mutants: |
      reference-096be98f  OneTableCuckoo::place: if (cells_[cell].occupied() [&& => ||] cells_[cells_.second_hash(entry.key)].empty()) {

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-af32c9b5  OneTableCuckoo::rehash: void rehash(std::size_t m, const std::vector<Entry> [& => ] all) {

  set_before_use:
    reason: >-
      It is set to 0 before each use.
    mutants: |
      reference-1752d2eb  OneTableCuckoo::rehash: [ => static] std::size_t placed = 0;
