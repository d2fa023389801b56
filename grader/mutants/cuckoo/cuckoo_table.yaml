format: 1
mutants:
  drops_key_at_limit:
    fault: at the eviction limit the nestless key is dropped
    wrong_answers: true
    edit: |
      - rehash(capacity(), all);

  rehash_forgets_nestless_key:
    fault: a rehash places only the keys that are in the tables
    wrong_answers: true
    edit: |
      - all.push_back(*nestless);

  rehash_takes_new_key:
    fault: a rehash adds the key that came in, which need not be the nestless one
    wrong_answers: true
    edit: |
      - all.push_back(*nestless);
      + all.push_back({key, value});

  failed_rehash_ignored:
    fault: a key that finds no nest during a rehash is dropped
    wrong_answers: true
    edit: |
      - if (place(entry)) return false;
      + place(entry);

  gives_up_rehashing:
    fault: a rehash tries three pairs of functions, and then keeps what it has
    wrong_answers: true
    edit: |
      + int tries = 0;
      = do {

      - !place_all(all)
      + !place_all(all) && ++tries < 3

  rehash_grows_and_never_redraws:
    fault: a failed walk doubles a growing table, whose functions are the first two over again
    wrong_answers: true
    edit: |
      - for (Slots& table : tables_) table = Slots(m, source_.draw(m));
      + const bool again = options_.grow && capacity() > 0;
      + if (again && m == capacity()) m *= 2;
      + const HashSource same = again ? HashSource(source_.script()) : source_;
      + for (Slots& table : tables_) table = Slots(m, same.draw(m));

  fixed_table_grows:
    fault: a rehash doubles the table, even if growth is off
    wrong_answers: false
    edit: |
      - rehash(capacity(), all);
      + rehash(2 * capacity(), all);

  redraws_one_function:
    fault: a rehash at the same size keeps the second function
    wrong_answers: false
    edit: |
      - for (Slots& table : tables_) table = Slots(m, source_.draw(m));
      + tables_[0] = Slots(m, source_.draw(m));
      + tables_[1] = Slots(m, tables_[1].size() == m ? tables_[1].functions()[0] : source_.draw(m));

  no_working_limit:
    fault: the count of moves never reaches the limit
    wrong_answers: true
    edit: |
      - ++move) {
      + move = 1 - move) {

  limit_is_hard_coded:
    fault: the limit is always 32, whatever the caller chose
    wrong_answers: false
    edit: |
      - move < options_.eviction_limit
      + move < 32

  erase_keeps_count:
    fault: erasing from the second table leaves the count alone
    wrong_answers: true
    edit: |
      - --size_;
      + if (nest->side == 0) --size_;

  rehash_counts_key_twice:
    fault: a key whose insertion causes a rehash is counted twice
    wrong_answers: true
    edit: |
      = rehash(capacity(), all);
      + size_ = all.size();

  every_collision_rehashes:
    impostor: a new key whose two nests are taken causes a rehash, with no eviction
    wrong_answers: false
    edit: |
      - if (const auto nestless = place({key, value})) {
      + const bool taken = tables_[0][tables_[0].hash(key)].occupied() &&
      +                    tables_[1][tables_[1].hash(key)].occupied();
      + if (const auto nestless = taken ? std::optional(Entry{key, value}) : place({key, value})) {

  replaces_in_first_table_only:
    fault: a key in the second table is not seen by insert, and so is stored twice
    wrong_answers: true
    edit: |
      - if (const auto nest = nest_of(key)) {
      + if (const auto nest = nest_of(key); nest && nest->side == 0) {

  eviction_keeps_value:
    fault: an eviction swaps the keys but not the values
    wrong_answers: true
    edit: |
      - entry = table.exchange(cell, entry);
      + entry.key = table.exchange(cell, {entry.key, table[cell].value()}).key;

  erase_leaves_tombstone:
    fault: erase leaves a tombstone, which later walks treat as free
    wrong_answers: false
    edit: |
      - .clear(nest->cell);
      + .mark_erased(nest->cell);

      - table[cell].empty()
      + !table[cell].occupied()

  load_of_one_table:
    fault: the load is taken over m cells, not 2m
    wrong_answers: false
    edit: |
      - static_cast<double>(2 * capacity())
      + static_cast<double>(capacity())

  moves_counted_in_a_byte:
    fault: the count of moves wraps round before it reaches a high limit
    wrong_answers: true
    edit: |
      - for (std::size_t move = 0; move < options_.eviction_limit; ++move) {
      + for (std::uint8_t move = 0; move < options_.eviction_limit; ++move) {

  rehash_drops_value_zero:
    fault: a rehash takes an entry whose value is 0 for no entry
    wrong_answers: true
    edit: |
      - if (place(entry)) return false;
      + if (entry.value != 0 && place(entry)) return false;

  insert_lists_the_entries:
    fault: every insertion lists all entries, in case it has to rehash
    wrong_answers: false
    edit: |
      - if (const auto nestless = place({key, value})) {
      + const std::vector<Entry> before = entries();
      + if (const auto nestless = place({key, value})) {

  limit_counts_thrice:
    fault: an insertion goes on for three times the limit
    wrong_answers: false
    edit: |
      - move < options_.eviction_limit;
      + move < 3 * options_.eviction_limit;

  chaining_for_cuckoo:
    impostor: the chained table is handed in as the cuckoo table
    wrong_answers: false
    based_on: chained_table
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <hashlab/cuckoo/cuckoo_table.hpp>

      - make_chained_table(TableOptions options, const HashSource& source) {
      + make_cuckoo_table(TableOptions options, const HashSource& source) {
      + options.capacity *= 2;

  standard_map:
    impostor: a std::unordered_map holds the entries, and the cells stay empty
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      - if (const auto nest = nest_of(key)) {
      - tables_[nest->side].store(nest->cell, {key, value});
      + if (map_.contains(key)) {
      + map_[key] = value;

      - if (const auto nestless = place({key, value})) {
      + map_[key] = value;
      + if (const std::optional<Entry> nestless; nestless) {

      - if (!nest) return std::nullopt;
      - return tables_[nest->side][nest->cell].value();
      + return map_.contains(key) ? std::optional(map_.at(key)) : std::nullopt;

      - if (!nest) return false;
      - tables_[nest->side].clear(nest->cell);
      + if (map_.erase(key) == 0) return false;

      = std::array<Slots, 2> tables_;
      + std::unordered_map<Key, Value> map_;

  standard_map_with_decoys:
    impostor: a std::unordered_map holds the entries, and each is also written to one of its nests
    wrong_answers: false
    on_top_of: standard_map
    edit: |
      + if (const auto nest = nest_of(key)) tables_[nest->side].store(nest->cell, {key, value});
      = return Insertion::replaced;

      + Slots& decoy = tables_[tables_[0][tables_[0].hash(key)].empty() ? 0 : 1];
      + decoy.store(decoy.hash(key), {key, value});
      = ++size_;

      + if (nest) tables_[nest->side].clear(nest->cell);
      = --size_;

  always_empty:
    constant: it stores nothing, and says that every key was added
    wrong_answers: true
    edit: |
      + return Insertion::added;
      = if (const auto nest = nest_of(key)) {
