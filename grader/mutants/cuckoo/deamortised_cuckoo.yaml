format: 1
mutants:
  forgets_the_side:
    fault: a walk that an earlier call left unfinished always goes on in the first table
    wrong_answers: false
    edit: |
      + for (Turn& turn : turns_) turn.side = 0;
      = enqueue({key, value});

  queue_is_a_stash:
    fault: a call works on its own key alone, so a key that is left in the queue stays there
    wrong_answers: false
    edit: |
      - enqueue({key, value});
      - work(options_.eviction_limit);
      + const std::deque<Turn> older = std::exchange(turns_, {});
      + enqueue({key, value});
      + work(options_.eviction_limit);
      + turns_.insert(turns_.end(), older.begin(), older.end());

  rehash_keeps_to_the_limit:
    fault: a rehash gives each key only L moves, and so never succeeds in a large table
    wrong_answers: true
    edit: |
      - work(2 * all.size());
      + work(options_.eviction_limit);

  erased_key_keeps_its_turn:
    fault: erasing a queued key empties its cell, but leaves its turn
    wrong_answers: true
    edit: |
      - if (spot->array == queue) {
      + if (false) {

  reads_ahead:
    fault: an insertion first follows the new key's whole walk, without moving anything
    wrong_answers: false
    edit: |
      + Key ahead = key;
      + for (std::size_t i = 0; i < 2 * size_; ++i) {
      +   const Slot& slot = arrays_[i % 2][arrays_[i % 2].hash(ahead)];
      +   if (slot.empty()) break;
      +   ahead = slot.key();
      + }
      = enqueue({key, value});

  static_turns:
    fault: all tables share the order of their queues
    wrong_answers: true
    edit: |
      - std::deque<Turn> turns_;
      + static inline std::deque<Turn> turns_;

  plain_cuckoo:
    impostor: the plain cuckoo table is handed in, beside a queue that stays empty
    wrong_answers: false
    based_on: cuckoo_table
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <hashlab/cuckoo/deamortised_cuckoo.hpp>

      + Slots queue;
      = private:

      - make_cuckoo_table(TableOptions options,
      + make_deamortised_cuckoo(std::size_t cells, TableOptions options,

      - return std::make_unique<CuckooTable>(options, source);
      + auto table = std::make_unique<CuckooTable>(options, source);
      + table->queue = Slots(cells);
      + return table;
