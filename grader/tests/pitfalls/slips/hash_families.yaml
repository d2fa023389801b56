# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

fixed_hashes:
  bytes_above_127_are_not_negative: [signed_bytes_in_sum, signed_bytes_in_polynomial]
  nothing_wraps_round_under_the_largest_modulus: [product_overflows, sum_overflows]
  a_nul_does_not_end_the_text: [stops_at_nul]
  an_xor_is_reduced_only_at_the_end:
    - |
      - parity ^= byte;
      + parity = (parity ^ byte) % m;

adversary:
  defeats_a_function_with_no_formula: [multiples_of_m]
  the_first_value_may_never_come_again: [waits_for_one_value]
  thousands_of_keys_are_all_distinct:
    - |
      - for (Key key = 0;; ++key) {
      + for (Key state = 1;;) {
      + state = state * 6364136223846793005U + 1;
      + const Key key = (state >> 33) % 1000000;
  no_keys_may_be_asked_for: [no_case_for_zero]

universal:
  a_product_of_large_numbers_is_exact: [product_overflows]
  carter_wegman_worked_example: [prime_on_wrong_term]
  zero_is_drawn_just_where_it_is_allowed: [slope_may_be_zero, no_offset, weights_never_zero]
  a_draw_depends_on_the_generator_and_moves_it_on: [fixed_coefficients]
  the_digits_may_reach_past_64_bits:
    - |
      = std::uint64_t sum = 0;
      + std::uint64_t power = 1;

      - key % m_, m_)
      + key / power % m_, m_)

      - key /= m_;
      + power *= m_;
  a_member_outlives_its_family_and_its_coefficients: [dangling_coefficients]

independent:
  exchanging_two_bytes_changes_the_value: [one_table_for_all_bytes]
  wide_values_use_all_their_bits: [shift_by_64]
  polynomial_draws_send_two_keys_to_every_pair_of_values: [coefficient_too_few]
  a_polynomial_of_large_numbers_is_exact: [product_overflows]
  a_member_depends_on_its_own_draw_alone:
    - |
      - entry = random() >>
      + entry = Random(random)() >>
