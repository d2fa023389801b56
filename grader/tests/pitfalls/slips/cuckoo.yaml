# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

cuckoo_table:
  the_key_in_hand_at_the_limit_is_kept: [drops_key_at_limit, rehash_takes_new_key]
  a_rehash_that_fails_loses_nothing: [failed_rehash_ignored, gives_up_rehashing]
  a_present_key_is_replaced_although_its_other_nest_is_free: [replaces_in_first_table_only]
  evictions_make_room_without_a_rehash: [eviction_keeps_value]
  three_keys_with_two_nests_force_a_rehash: [fixed_table_grows, redraws_one_function]
  two_taken_nests_are_no_reason_to_rehash: [every_collision_rehashes]
  the_load_counts_both_arrays_and_each_key_once: [load_of_one_table, rehash_counts_key_twice]

cuckoo_graph:
  a_key_is_followed_from_either_nest:
    - |
      - other_nest(graph.keys[key], cells[next]);
      + graph.keys[key].second;
  a_loop_counts_as_one_key: [loop_counts_half]
  a_cell_without_keys_is_a_component_too:
    - |
      - ends / 2
      + cells.size() - 1
  one_cycle_is_harmless_and_a_second_costs_a_key:
    - |
      - if (keys > cells.size())
      + if (keys - cells.size() > 0)
  a_free_nest_may_be_needed_by_a_later_key: [load_alone]
  one_key_may_move_a_long_path: [eviction_limit]

d_ary_cuckoo:
  four_keys_with_three_nests_force_a_rehash:
    - |
      - if (reached.insert(slot.key()).second) {
      + if (slot.key() != movers[i].entry.key) {
  a_short_chain_is_found_however_many_cells_it_takes_to_read: [limit_counts_cells_read]
  a_short_chain_is_found_although_a_long_one_reaches_its_cells:
    - |
      - bool place(Entry entry) {
      + bool deep(Entry entry, std::size_t moves, std::set<Key>& seen) {
      +   for (Slots& table : tables_) {
      +     const std::size_t cell = table.hash(entry.key);
      +     if (table[cell].empty()) return table.store(cell, entry), true;
      +   }
      +   for (Slots& table : tables_) {
      +     const std::size_t cell = table.hash(entry.key);
      +     if (moves == 1 || !seen.insert(table[cell].key()).second) continue;
      +     if (deep(table[cell].entry(), moves - 1, seen)) return table.store(cell, entry), true;
      +   }
      +   return false;
      + }
      + bool place(Entry entry) {
      +   if (std::set<Key> seen; true) return deep(entry, options_.eviction_limit, seen);
  giving_up_loses_no_key:
    - |
      - if (!place({key, value})) {
      + if (!place({key, value})) {
      + tables_[0].store(tables_[0].hash(key), {key, value});
  four_functions_fill_fifteen_cells_in_sixteen:
    - |
      - tables_.size() * capacity()
      + 2 * capacity()

deamortised_cuckoo:
  a_walk_goes_on_where_the_last_call_left_it: [forgets_the_side]
  any_queued_key_can_be_erased: [erased_key_keeps_its_turn]
  a_queued_key_is_found_replaced_and_erased:
    - |
      - work(options_.eviction_limit);
      + while (!turns_.empty()) work(1);
  a_rehash_may_need_long_walks: [rehash_keeps_to_the_limit]
  a_full_queue_forces_a_rehash:
    - |
      - all.push_back({key, value});

one_table_cuckoo:
  an_evicted_key_goes_to_its_other_nest: [evicted_key_takes_second_nest]
  two_keys_with_one_nest_force_a_rehash:
    - |
      = cell = other_nest(entry.key, cell);
      + if (cells_.hash(entry.key) == cells_.second_hash(entry.key)) break;
  each_insertion_has_its_own_record_of_evictions:
    - |
      - std::set<Key> evicted;

      = Slots cells_;
      + std::set<Key> evicted;
  the_key_in_hand_is_kept_in_a_rehash: [rehash_takes_new_key]

stash_cuckoo:
  a_stashed_key_is_replaced_and_erased:
    - |
      - --size_;
      + if (spot->array != stash) --size_;
  a_search_goes_past_a_gap_in_the_stash: [search_stops_at_a_gap]
  the_fifth_key_forces_a_rehash: [rehash_forgets_the_stash]
  a_rehash_that_fails_leaves_nothing_in_the_stash:
    - |
      - do {
      - empty_the_stash();
      + empty_the_stash();
      + do {
  evictions_come_before_the_stash:
    - |
      - move < options_.eviction_limit;
      + move < 1;
