# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

direct_address:
  zero_is_a_key_and_a_value: [zero_value_means_absent]
  a_key_outside_the_universe_is_no_index: [bound_off_by_one]
  only_a_new_or_a_removed_key_changes_the_size:
    - |
      - if (present) return Insertion::replaced;
      - ++size_;
      + ++size_;
      + if (present) return Insertion::replaced;

chained_table:
  a_full_table_replaces_a_present_key: [full_table_refuses_replacement, no_check_for_present_key]
  any_node_of_a_list_can_be_erased: [erasing_head_drops_chain]
  a_table_of_two_buckets_grows_to_hold_twenty_keys:
    - |
      - Chains(m, source_.draw(m))
      + Chains(m, source_.draw(options_.capacity))
    - count_stale_after_growth
  a_load_of_one_half_is_not_rounded_down:
    - |
      - static_cast<double>(size_ + 1) <=
      - options_.max_load * static_cast<double>(buckets_.size());
      + static_cast<double>((size_ + 1) / buckets_.size()) <= options_.max_load;
  a_tiny_table_with_a_small_load_takes_every_key: [refuses_after_one_growth]
  both_ends_of_a_long_chain_are_reached: [search_gives_up]

two_choice_table:
  a_key_in_the_longer_list_is_replaced: [insert_searches_the_shorter_list]
  a_new_key_joins_the_list_that_an_erasure_made_shorter: [erase_searches_one_list, stale_lengths]
  both_choices_may_be_one_bucket:
    - |
      - const std::size_t g = lists_.second_hash(key);
      + const std::size_t g = (lists_.second_hash(key) + (lists_.second_hash(key) == h)) % lists_.size();
  keys_choose_again_when_the_table_grows: [growth_gives_no_choice]
