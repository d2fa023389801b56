# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

probing_table:
  linear_probing_searches_past_a_tombstone: [first_tombstone_reused]
  a_search_ends_although_no_cell_is_empty: [miss_never_ends]
  no_key_and_no_cell_is_special: [zero_key_means_empty, tombstone_matches_zero, failure_code_is_an_index]
  every_value_of_g_gives_a_step_that_fills_the_table: [step_may_be_zero, step_shares_a_factor]
  a_grown_table_still_suits_its_sequence: [quadratic_size_not_prime]
  quadratic_probing_adds_squares_to_the_home_cell: [quadratic_adds_squares]
  tombstones_are_purged_without_growing: [never_purges, purge_grows]

robin_hood_table:
  a_distance_is_measured_round_the_end: [distance_wraps_unsigned]
  a_displaced_key_keeps_its_own_distance:
    - |
      - for (; cells_[cell].occupied(); cell = after(cell)) {
      + for (std::size_t steps = 0; cells_[cell].occupied(); cell = after(cell), ++steps) {

      - distance(in_hand.key, cell)) in_hand =
      + steps) steps = 0, in_hand =
  a_key_far_from_home_displaces_nearer_ones:
    - |
      - distance_at(cell) >= steps;
      + (steps == 0 || distance_at(cell) > steps);
  a_key_at_home_is_not_moved_back: [shift_passes_home]
  a_refused_key_displaces_nothing:
    - |
      - if (!options_.grow) return Insertion::refused;
      + if (!options_.grow) return push_in({key, value}), Insertion::refused;
  the_order_holds_after_growing: [growth_forgets_the_order]
