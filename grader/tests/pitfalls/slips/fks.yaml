# For each test that a pitfall names, what it must catch: mutants, or edits to the reference.

fks_table:
  equal_keys_are_noticed_wherever_they_are: [duplicates_hang, only_adjacent_duplicates]
  an_empty_table_or_bucket_can_be_searched: [empty_set_divides_by_zero]
  an_absent_key_may_land_on_any_cell: [empty_mark_is_a_key, key_not_compared]
  a_failed_attempt_leaves_nothing_behind:
    - |
      - for (;;) {
      + for (std::vector<bool> taken(m);;) {

      - if (fill(cells, entries)) return cells;
      + bool clash = false;
      + for (const Entry& entry : entries) {
      +   clash = clash || taken[cells.hash(entry.key)];
      +   taken[cells.hash(entry.key)] = true;
      + }
      + if (!clash && fill(cells, entries)) return cells;
  a_bad_first_level_gets_no_cells:
    - |
      = buckets = split(entries, hash);
      + for (const Entries& bucket : buckets) Slots(bucket.size() * bucket.size()).size();
  two_level_worked_example:
    - bucket_copied_in_find
    - |
      - fill(Slots& cells
      + fill(Slots cells
  a_bucket_redraws_its_own_function_alone:
    - |
      - directory_[i] = collision_free_cells(buckets[i], source);
      + {
      +   const std::uint64_t before = source.draws();
      +   directory_[i] = collision_free_cells(buckets[i], source);
      +   if (source.draws() == before + 1 || buckets[i].empty()) continue;
      +   *this = FksTable(entries, source);
      +   return;
      + }
