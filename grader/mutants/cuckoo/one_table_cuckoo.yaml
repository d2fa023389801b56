format: 1
mutants:
  ignores_free_nest:
    fault: a new key always takes its first nest, even if the second is free
    wrong_answers: false
    edit: |
      - cells_[cell].occupied() && cells_[cells_.second_hash(entry.key)].empty()
      + false

  evicted_key_takes_second_nest:
    fault: an evicted key always goes to its second nest, even if it came from there
    wrong_answers: false
    edit: |
      - cell = other_nest(entry.key, cell);
      + cell = cells_.second_hash(entry.key);

  counts_moves:
    fault: it gives up at the eviction limit, and not when a key is evicted twice
    wrong_answers: false
    edit: |
      - std::set<Key> evicted;
      + std::size_t moves = 0;

      - !evicted.insert(cells_[cell].key()).second
      + ++moves == options_.eviction_limit

  rehash_takes_new_key:
    fault: a rehash adds the key that came in, which need not be the nestless one
    wrong_answers: true
    edit: |
      - all.push_back(*nestless);
      + all.push_back({key, value});

  marks_low_bits:
    fault: evicted keys are remembered by their low 32 bits
    wrong_answers: false
    edit: |
      - std::set<Key> evicted;
      + std::set<unsigned> evicted;

  two_tables_for_one:
    impostor: the cuckoo table with two arrays is handed in
    wrong_answers: false
    based_on: cuckoo_table
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <hashlab/cuckoo/one_table_cuckoo.hpp>

      - make_cuckoo_table(TableOptions options, const HashSource& source) {
      + make_one_table_cuckoo(TableOptions options, const HashSource& source) {
      + options.max_load /= 2;
