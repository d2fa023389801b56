# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

bloom_filter:
  the_upper_half_of_a_word_is_used: [wrong_mask]
  the_last_bit_may_need_a_word_of_its_own: [last_word_missing]
  setting_a_bit_clears_none: [addition_for_or]
  a_filter_may_have_one_bit:
    - |
      = function = source.draw(shape.bits);
      + if (positions != Positions::independent) functions[1] = source.draw(shape.bits - 1);
  each_position_has_a_function_of_its_own: [all_positions_equal]
  the_formulas_use_real_numbers_and_natural_logarithms: [wrong_logarithm]
  a_high_rate_still_needs_one_position: [k_may_be_zero]
  a_position_may_be_past_the_first_word:
    - |
      - << (bit % word_bits);
      + << bit;
  a_rate_that_is_not_a_number_is_refused: [nan_rate_accepted]

cuckoo_filter:
  no_fingerprint_looks_like_a_free_slot:
    - |
      - words_.second_hash(key) + 1;
      + words_.second_hash(key);
  the_other_bucket_comes_from_the_fingerprint:
    - |
      - reach(other_bucket(words_.hash(key), fingerprint_of(key)),
      + reach(other_bucket(words_.hash(key), key),
  every_slot_of_a_word_is_written_and_cleared:
    - |
      - (fingerprint << (bit % 64))
      + (static_cast<unsigned>(fingerprint) << (bit % 64))
  erasing_a_key_leaves_its_look_alike: [no_second_copy]
  a_search_goes_past_a_hole: [search_stops_at_a_free_slot]
  a_refusal_loses_nothing:
    - refusal_drops_a_fingerprint
    - |
      - if (trail.emplace(bucket, from).second) waiting.push(bucket);
      + trail.emplace(bucket, from);
      + waiting.push(bucket);
  the_fingerprint_that_can_move_may_be_in_any_slot: [always_evicts_slot_0]

guarded_store:
  keys_that_were_there_first_are_found: [ignores_existing_keys]
  a_false_positive_is_still_absent: [remove_trusts_filter]
  asking_for_a_key_does_not_add_it:
    - |
      - if (!filter_.may_contain(key)) return std::nullopt;
      + if (!filter_.may_contain(key)) return filter_.add(key), std::nullopt;
  a_write_costs_no_read:
    - |
      - filter_.may_contain(key) && slow_.remove(key);
      + get(key) && slow_.remove(key);
