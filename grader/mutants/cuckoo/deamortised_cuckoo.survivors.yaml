format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-0519351e  DeamortisedCuckoo::insert: while (!has_room()) [stops after one turn]
      reference-057978ab  DeamortisedCuckoo::insert: while (!has_room()) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-b994d683  DeamortisedCuckoo::insert: rehash( [2 => 3] * capacity(), entries());

  same_size:
    reason: >-
      The two tables have one size.
    mutants: |
      reference-b18bc4ef  DeamortisedCuckoo::capacity: std::size_t capacity() const { return arrays_[ [0 => 1] ].size(); }

  few_arrays:
    reason: >-
      There are three arrays, so the loop is short.
    mutants: |
      reference-0871da14  DeamortisedCuckoo::spot_of: for ( [std::size_t => std::uint16_t] side = 0; side < 2; ++side) {
      reference-5faff018  DeamortisedCuckoo::entries: for (const Slots& array : arrays_) [stops after 1000 turns]

  queue_past_16_bits:
    reason: >-
      Not equivalent, but it differs only with over 65,535 keys in the queue. Each call may search
      the queue, so filling one of that size would take billions of steps.
    mutants: |
      reference-be03742c  DeamortisedCuckoo::Turn::cell: [std::size_t => std::uint16_t] cell, side;
      reference-5434c5bd  DeamortisedCuckoo::enqueue: [std::size_t => std::uint16_t] cell = 0;

  limit_past_16_bits:
    reason: >-
      Not equivalent for an eviction limit above 65,535, which the checks stay below. In a rehash it
      only gives up a walk sooner, and draws again.
    mutants: |
      reference-0c4137e1  DeamortisedCuckoo::work: void work( [std::size_t => std::uint16_t] moves) {

  either_table:
    reason: >-
      A new key may go into either of its nests (DC4).
    mutants: |
      reference-9cce21f5  DeamortisedCuckoo::enqueue: turns_.push_back({cell, [0 => 1] });

  limit_out_by_one:
    reason: >-
      The limit may be out by one (DC4).
    mutants: |
      reference-4e070efc  DeamortisedCuckoo::work: for (; moves > [0 => 1] && !turns_.empty(); --moves) {

  patience:
    reason: >-
      A rehash may give up a walk after any number of moves, and draw again (DC5).
    mutants: |
      reference-4ff94b8a  DeamortisedCuckoo::place_all: work( [2 => 3] * all.size());
      reference-96b5af6e  DeamortisedCuckoo::place_all: work( [2 => 1] * all.size());
      reference-139f9067  DeamortisedCuckoo::place_all: work(2 [* => +] all.size());

  one_cell_spare:
    reason: >-
      This solution rehashes while one cell of the queue is still free (DC6), so it never needs the
      last.
    mutants: |
      cautious-0643d610  FirstComeCuckoo::enqueue: std::size_t index = mQueueSize - [1 => 2] ;

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-dfb5f8a1  DeamortisedCuckoo::spot_of: for (const Turn [& => ] turn : turns_) {
      reference-4839f426  DeamortisedCuckoo::entries: for (const Slots [& => ] array : arrays_) {
      reference-3c79ee21  DeamortisedCuckoo::entries: for (const Entry [& => ] entry : array.entries()) all.push_back(entry);
      reference-8a750c14  DeamortisedCuckoo::place_all: bool place_all(const std::vector<Entry> [& => ] all) {
      reference-604e5870  DeamortisedCuckoo::place_all: for (const Entry [& => ] entry : all) {
      reference-d541aa57  DeamortisedCuckoo::rehash: void rehash(std::size_t m, const std::vector<Entry> [& => ] all) {
