format: 1
mutants:
  erase_leaves_gap:
    fault: erase empties the cell, which cuts off the keys beyond it
    wrong_answers: true
    edit: |
      - cells_.mark_erased(*cell);
      - ++tombstones_;
      + cells_.clear(*cell);

  first_tombstone_reused:
    fault: insert takes the first tombstone without searching on, so a key can be in two cells
    wrong_answers: true
    edit: |
      - if (const auto cell = cell_of(key)) {
      + if (const auto cell = cell_of(key, true)) {

      - cell_of(Key key) const
      + cell_of(Key key, bool inserting = false) const

      - if (slot.empty()) break;
      + if (slot.empty() || (inserting && slot.erased())) break;

  miss_never_ends:
    fault: a search ends only at an empty cell, or when every cell holds a key
    wrong_answers: true
    edit: |
      - i < cells_.size(); ++i
      + i < cells_.size() || size_ < cells_.size(); ++i

  zero_key_means_empty:
    fault: a cell whose key is 0 is taken for free
    wrong_answers: true
    edit: |
      - while (cells_[path[i]].occupied()) ++i;
      + while (cells_[path[i]].key() != 0) ++i;

  tombstone_matches_zero:
    fault: a search compares the key of a tombstone too, which reads as 0
    wrong_answers: true
    edit: |
      - slot.holds(key)
      + slot.key() == key

  failure_code_is_an_index:
    fault: erase takes cell 0 for "not found"
    wrong_answers: true
    edit: |
      - if (!cell) return false;
      + if (cell.value_or(0) == 0) return false;

  quadratic_size_not_prime:
    fault: a quadratic table doubles, to a size that its sequence does not suit
    wrong_answers: true
    edit: |
      - return next_prime(2 * cells_.size());
      + const std::size_t twice = 2 * cells_.size();
      + return sequence_ == ProbeSequence::quadratic ? twice : next_prime(twice);

  quadratic_adds_squares:
    fault: attempt i adds i^2 to the cell before, not to the home cell
    wrong_answers: false
    edit: |
      - i * i * bend
      + i * (i + 1) * (2 * i + 1) / 6 * bend

  step_may_be_zero:
    fault: the step of double hashing is g(k) itself, which may be 0
    wrong_answers: true
    edit: |
      - 1 + cells_.second_hash(key)
      + cells_.second_hash(key)

  step_shares_a_factor:
    fault: the step may be even when m is a power of two
    wrong_answers: true
    edit: |
      - m % 2 == 0 ? step | 1 : step
      + step

  step_from_first_function:
    fault: the step is made from h(k), so keys with one home share their whole sequence
    wrong_answers: false
    edit: |
      - 1 + cells_.second_hash(key)
      + 1 + home % (m - 1)

  lookup_scans_everything:
    fault: a search goes on past empty cells, through the whole table
    wrong_answers: false
    edit: |
      - if (slot.empty()) break;

  full_table_hangs:
    fault: a table whose every cell holds a key goes on looking for a free one
    wrong_answers: true
    edit: |
      = bool has_room() const {
      + if (!options_.grow && options_.max_load >= 1) return true;

  full_table_drops_key:
    fault: a full fixed table drops a new key, and says that it was added
    wrong_answers: true
    edit: |
      - return Insertion::refused;
      + return Insertion::added;

  never_purges:
    fault: tombstones are never purged
    wrong_answers: false
    edit: |
      - if (4 * tombstones_ > cells_.size()) rebuild(cells_.size());

  purges_at_every_chance:
    fault: one tombstone is enough to rebuild the table
    wrong_answers: false
    edit: |
      - 4 * tombstones_ > cells_.size()
      + tombstones_ > 0

  purge_grows:
    fault: tombstones count as load, so a growing table with few keys grows without end
    wrong_answers: false
    edit: |
      - rebuild(cells_.size());
      + rebuild(options_.grow ? larger_size() : cells_.size());

  search_does_not_wrap:
    fault: a linear search stops at the end of the array
    wrong_answers: true
    edit: |
      = if (slot.empty()) break;
      + if (sequence_ == ProbeSequence::linear && path.home + i >= path.m) break;

  square_overflows:
    fault: the square of the attempt is worked out in an int
    wrong_answers: true
    edit: |
      - (home + i * step + i * i * bend) % m
      + (home + i * step + (bend ? static_cast<int>(i) * static_cast<int>(i) : 0)) % m

  purge_drops_the_largest_key:
    fault: a rebuild leaves out the largest key
    wrong_answers: true
    edit: |
      - for (const Entry& entry : entries) place(entry);
      + for (const Entry& entry : entries) {
      +   if (entry.key + 1 != 0) place(entry);
      + }

  static_sequence:
    fault: the newest table sets the probe sequence for all
    wrong_answers: true
    edit: |
      - : sequence_(sequence), options_(options), source_(source) {
      + : options_(options), source_(source) {
      + sequence_ = sequence;

      - ProbeSequence sequence_;
      + static inline ProbeSequence sequence_;

  clears_visited_flags:
    fault: each search starts by clearing a flag for every cell
    wrong_answers: false
    edit: |
      = const Path path = path_of(key);
      + seen_.assign(cells_.size(), false);

      = Slots cells_;
      + mutable std::vector<bool> seen_;

  answers_from_a_copy:
    impostor: the cells are kept properly, but find takes the value from a second copy
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <map>

      + copy_[key] = value;
      = if (const auto cell = cell_of(key)) {

      - return cells_[*cell].value();
      + return copy_.at(key);

      = Slots cells_;
      + std::map<Key, Value> copy_;

  linear_for_quadratic:
    impostor: linear probing is handed in as quadratic
    imitates: probing.probing_table.quadratic_
    wrong_answers: false
    edit: |
      - return {home, 0, 1, m};
      + return {home, 1, 0, m};

  linear_for_double_hashing:
    impostor: linear probing is handed in as double hashing, with g drawn and called for show
    imitates: probing.probing_table.double_hashing_
    wrong_answers: false
    edit: |
      - m % 2 == 0 ? step | 1 : step
      + 1

  double_hashing_for_linear:
    impostor: double hashing is handed in as linear probing
    imitates: probing.probing_table.linear_
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <numeric>

      - if (sequence_ == ProbeSequence::linear) return {home, 1, 0, m};
      + if (sequence_ == ProbeSequence::linear) {
      +   std::size_t stride = cells_.hash(~key) + 1;
      +   while (std::gcd(stride, m) != 1) ++stride;
      +   return {home, stride, 0, m};
      + }

  standard_map:
    impostor: a std::unordered_map holds the entries, and the cells stay empty
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      - if (const auto cell = cell_of(key)) {
      - cells_.store(*cell, {key, value});
      + if (map_.contains(key)) {
      + map_[key] = value;

      - place({key, value});
      + map_[key] = value;

      - if (!cell) return std::nullopt;
      - return cells_[*cell].value();
      + return map_.contains(key) ? std::optional(map_.at(key)) : std::nullopt;

      - if (!cell) return false;
      - cells_.mark_erased(*cell);
      - ++tombstones_;
      + if (map_.erase(key) == 0) return false;

      = Slots cells_;
      + std::unordered_map<Key, Value> map_;

  standard_map_with_decoys:
    impostor: a std::unordered_map holds the entries, and each is also written to its home cell
    wrong_answers: false
    on_top_of: standard_map
    edit: |
      + cells_.store(cells_.hash(key), {key, value});
      = return Insertion::replaced;

      + cells_.store(cells_.hash(key), {key, value});
      = ++size_;

      + if (cell) cells_.mark_erased(*cell);
      = --size_;

  always_empty:
    constant: it stores nothing, and says that every key was added
    wrong_answers: true
    edit: |
      + return Insertion::added;
      = if (const auto cell = cell_of(key)) {
