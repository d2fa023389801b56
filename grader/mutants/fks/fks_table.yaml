format: 1
mutants:
  duplicates_hang:
    fault: equal keys are not refused, so the search for a function never ends
    wrong_answers: true
    edit: |
      - throw std::invalid_argument("two entries have the same key");

  only_adjacent_duplicates:
    fault: equal keys are noticed only if they are neighbours in the input
    wrong_answers: true
    edit: |
      - std::sort(keys.begin(), keys.end());

  empty_set_divides_by_zero:
    fault: find on an empty two-level table calls a function of range 0
    wrong_answers: true
    edit: |
      - if (size_ == 0) return std::nullopt;

  first_level_unchecked:
    fault: the first function is kept, however large the buckets are
    wrong_answers: false
    edit: |
      - sum_of_squares(buckets) > 4 * n
      + false

  first_level_bound_loose:
    fault: the squares may sum to 5n
    wrong_answers: false
    edit: |
      - > 4 * n
      + > 5 * n

  first_level_bound_tight:
    fault: the first function is redrawn until the squares sum to at most 2n
    wrong_answers: false
    edit: |
      - > 4 * n
      + > 2 * n

  empty_mark_is_a_key:
    fault: find compares the key of an empty cell, which reads as 0
    wrong_answers: true
    edit: |
      - !slot.holds(key)
      + slot.key() != key

  zero_key_overwritten:
    fault: a collision with the key 0 goes unnoticed
    wrong_answers: true
    edit: |
      - cells[cell].occupied()
      + cells[cell].key() != 0

  key_not_compared:
    fault: find trusts any occupied cell
    wrong_answers: true
    edit: |
      - !slot.holds(key)
      + !slot.occupied()

  second_level_linear:
    fault: a bucket of s keys has 2s cells, not s^2
    wrong_answers: false
    edit: |
      - collision_free_cells(const Entries& entries, const HashSource& source)
      + collision_free_cells(const Entries& entries, const HashSource& source, bool inner = false)

      - m = entries.size() * entries.size();
      + m = entries.size() * (inner ? 2 : entries.size());

      - collision_free_cells(buckets[i], source)
      + collision_free_cells(buckets[i], source, true)

  fixed_scratch_array:
    fault: the buckets' sizes are counted in an array of 1000
    wrong_answers: true
    edit: |
      - for (const Entries& bucket : buckets) sum += bucket.size() * bucket.size();
      + std::size_t sizes[1000];
      + for (std::size_t i = 0; i < buckets.size(); ++i) sizes[i] = buckets[i].size();
      + for (std::size_t i = 0; i < buckets.size(); ++i) sum += sizes[i] * sizes[i];

  gives_up_redrawing:
    fault: after ten functions with a collision, the last is kept and keys are lost
    wrong_answers: true
    edit: |
      - for (;;) {
      + for (int draws = 1;; ++draws) {

      - if (fill(cells, entries))
      + if (fill(cells, entries) || draws == 10)

  quadratic_build:
    fault: the keys are hashed again for each bucket
    wrong_answers: false
    edit: |
      - collision_free_cells(buckets[i], source)
      + collision_free_cells(split(entries, hash)[i], source)

  one_level_for_two:
    impostor: the table of n^2 cells is handed in as the two-level table
    imitates: fks.fks_table.two_level_
    wrong_answers: false
    edit: |
      - std::make_unique<FksTable>
      + std::make_unique<PerfectTable>

  standard_map:
    impostor: a std::unordered_map holds the entries of both tables
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      + struct MapTable : StaticTable {
      +   MapTable(const Entries& entries, const HashSource& source) {
      +     reject_duplicates(entries);
      +     for (const Entry& entry : entries) map[entry.key] = entry.value;
      +   }
      +   std::optional<Value> find(Key key) const override {
      +     return map.contains(key) ? std::optional(map.at(key)) : std::nullopt;
      +   }
      +   std::size_t size() const override { return map.size(); }
      +   std::unordered_map<Key, Value> map;
      + };
      = class PerfectTable

      - std::make_unique<PerfectTable>
      + std::make_unique<MapTable>

      - std::make_unique<FksTable>
      + std::make_unique<MapTable>

  standard_map_with_decoys:
    impostor: a std::unordered_map answers, beside cells that are filled once, collisions or not
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      + template <typename Decoy>
      + struct MapTable : Decoy {
      +   MapTable(const Entries& entries, const HashSource& source) : Decoy(entries, source) {
      +     for (const Entry& entry : entries) map[entry.key] = entry.value;
      +   }
      +   std::optional<Value> find(Key key) const override {
      +     Decoy::find(key);
      +     return map.contains(key) ? std::optional(map.at(key)) : std::nullopt;
      +   }
      +   std::unordered_map<Key, Value> map;
      + };
      = class PerfectTable

      - if (cells[cell].occupied()) return false;

      - sum_of_squares(buckets) > 4 * n
      + false

      - std::make_unique<PerfectTable>
      + std::make_unique<MapTable<PerfectTable>>

      - std::make_unique<FksTable>
      + std::make_unique<MapTable<FksTable>>

  always_absent:
    constant: nothing is built, and every key is absent
    wrong_answers: true
    edit: |
      + struct NoTable : StaticTable {
      +   std::optional<Value> find(Key) const override { return std::nullopt; }
      +   std::size_t size() const override { return 0; }
      + };
      = class PerfectTable

      - std::make_unique<PerfectTable>(entries, source)
      + std::make_unique<NoTable>()

      - std::make_unique<FksTable>(entries, source)
      + std::make_unique<NoTable>()

  failed_try_leaks:
    fault: the list of buckets is made with new for each try, and never freed
    wrong_answers: false
    edit: |
      - buckets = split(entries, hash);
      + buckets = *new std::vector<Entries>(split(entries, hash));

  square_in_16_bits:
    fault: the number of cells is kept in 16 bits, which is 0 for 256 keys
    wrong_answers: true
    edit: |
      - const std::size_t m =
      + const std::uint16_t m =

  bucket_in_16_bits:
    fault: find cuts the number of the bucket to 16 bits
    wrong_answers: true
    edit: |
      - directory_[directory_.hash(key)]
      + directory_[static_cast<std::uint16_t>(directory_.hash(key))]

  uninitialised_marks:
    fault: a small table marks the cells that are taken in a list that is never cleared
    reproducible: false
    wrong_answers: true
    edit: |
      = bool fill(Slots& cells, const Entries& entries) {
      + const std::unique_ptr<signed char[]> owner(new signed char[cells.size()]);

      - if (cells[cell].occupied()) return false;
      + if (cells.size() < 1000 ? std::exchange(owner[cell], 2) == 2 : cells[cell].occupied()) return false;

  static_cells:
    fault: all perfect tables share one array
    wrong_answers: true
    edit: |
      - Slots cells_;
      + static inline Slots cells_;

  bucket_copied_in_find:
    fault: a lookup in the two-level table copies the bucket's cells
    wrong_answers: false
    edit: |
      - look_up(directory_[directory_.hash(key)], key)
      + look_up(Slots(directory_[directory_.hash(key)]), key)

  all_pairs_compared:
    fault: the search for a repeated key takes quadratic time
    wrong_answers: false
    edit: |
      - for (const Entry& entry : entries) keys.push_back(entry.key);
      + for (const Entry& entry : entries) {
      +   if (std::find(keys.begin(), keys.end(), entry.key) != keys.end()) break;
      +   keys.push_back(entry.key);
      + }
      + if (keys.size() < entries.size()) keys.push_back(keys.front());
