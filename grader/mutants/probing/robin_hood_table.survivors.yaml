format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-4c435576  RobinHoodTable::insert: while (is_full()) [stops after one turn]
      reference-8dc7d17a  RobinHoodTable::insert: while (is_full()) [stops after 1000 turns]
      contest-039bd810  T::insert: while (full()) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-f8b8202f  RobinHoodTable::insert: resize( [2 => 3] * cells_.size());

  distance_in_16_bits:
    reason: >-
      Not equivalent, but it differs only for a key over 65,535 cells from home, which takes
      billions of steps to bring about.
    mutants: |
      reference-105fe83d  RobinHoodTable::distance: [std::size_t => std::uint16_t] distance(Key key, std::size_t cell) const {
      reference-a35b4686  RobinHoodTable::distance_at: [std::size_t => std::uint16_t] distance_at(std::size_t cell) const { return distance(cells_[cell].key(), cell); }
      reference-496998a1  RobinHoodTable::search: for ( [std::size_t => std::uint16_t] steps = 0; cells_[cell].occupied() && distance_at(cell) >= steps; ++steps) {

  order_of_one_home:
    reason: >-
      The order of keys with one home is free (R2).
    mutants: |
      reference-445b1e84  RobinHoodTable::push_in: if (distance_at(cell) [< => <=] distance(in_hand.key, cell)) in_hand = cells_.exchange(cell, in_hand);

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-1ea2f92c  RobinHoodTable::resize: for (const Entry [& => ] entry : old.entries()) push_in(entry);
