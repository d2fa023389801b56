format: 1
mutants:
  search_stops_at_a_gap:
    fault: a search of the stash ends at the first empty cell, though an erasure can leave one
    wrong_answers: true
    edit: |
      = if (arrays_[stash][cell].holds(key)) return Spot{stash, cell};
      + if (arrays_[stash][cell].empty()) break;

      - --size_;
      - retry_stashed_keys();
      + --size_;

  uses_one_cell:
    fault: only the first cell of the stash is ever filled
    wrong_answers: false
    edit: |
      - if (arrays_[stash][cell].occupied()) continue;
      + if (arrays_[stash][cell].occupied()) break;

  stashes_too_soon:
    fault: a key goes to the stash after two moves, whatever the limit
    wrong_answers: true
    edit: |
      - move < options_.eviction_limit
      + move < 2

  rehash_forgets_the_stash:
    fault: a rehash places only the keys that are in the two tables
    wrong_answers: true
    edit: |
      = for (const Slots& array : arrays_) {
      + if (array.functions().empty()) break;

  stash_takes_key_zero_for_free:
    fault: a cell of the stash that holds key 0 is taken for free
    wrong_answers: true
    edit: |
      - if (arrays_[stash][cell].occupied()) continue;
      + if (arrays_[stash][cell].key() != 0) continue;

  plain_cuckoo:
    impostor: the plain cuckoo table is handed in, beside a stash that stays empty
    wrong_answers: false
    based_on: cuckoo_table
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <hashlab/cuckoo/stash_cuckoo.hpp>

      + Slots stash;
      = private:

      - make_cuckoo_table(TableOptions options,
      + make_stash_cuckoo(std::size_t cells, TableOptions options,

      - return std::make_unique<CuckooTable>(options, source);
      + auto table = std::make_unique<CuckooTable>(options, source);
      + table->stash = Slots(cells);
      + return table;
