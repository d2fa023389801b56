format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-6a6dd779  StashCuckoo::insert: while (!has_room()) [stops after one turn]
      reference-183557e3  StashCuckoo::insert: while (!has_room()) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-0b43bdb3  StashCuckoo::insert: rehash( [2 => 3] * capacity(), entries());

  same_size:
    reason: >-
      The arrays have one size.
    mutants: |
      reference-99555e63  StashCuckoo::capacity: std::size_t capacity() const { return arrays_[ [0 => 1] ].size(); }

  few_arrays:
    reason: >-
      There are at most eight arrays, so the loop never has 1,000 turns.
    mutants: |
      reference-4836f1df  StashCuckoo::spot_of: for ( [std::size_t => std::uint16_t] side = 0; side < 2; ++side) {
      reference-ad8053c5  StashCuckoo::entries: for (const Slots& array : arrays_) [stops after 1000 turns]
      reference-17d90e0a  StashCuckoo::rehash: for ( [std::size_t => std::uint16_t] side = 0; side < 2; ++side) arrays_[side] = Slots(m, source_.draw(m));

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-45e620b3  StashCuckoo::retry_stashed_keys: for (const Entry [& => ] entry : empty_the_stash()) place(entry);
      reference-c181c458  StashCuckoo::entries: for (const Entry [& => ] entry : array.entries()) all.push_back(entry);
      reference-4bb6fc95  StashCuckoo::rehash: void rehash(std::size_t m, const std::vector<Entry> [& => ] all) {

  retry_is_optional:
    reason: >-
      The contract allows another walk for stashed keys, and does not ask for one (SC4).
    mutants: |
      reference-7047c7a1  StashCuckoo::erase: [retry_stashed_keys() => ] ;
      cautious-07e21e56  RetryingStashTable::erase: [retry(mStash.entries()) => ] ;

  stash_of_thousands:
    reason: >-
      Not equivalent, but it differs only for a stash of over 1,000 cells. SC4 lets a call take time
      quadratic in the size of the stash, so the checks stop at 300.
    mutants: |
      reference-d4e14e6a  StashCuckoo::spot_of: for (std::size_t cell = 0; cell < arrays_[stash].size(); ++cell) [stops after 1000 turns]
      reference-49d9da20  StashCuckoo::spot_of: for ( [std::size_t => std::uint16_t] cell = 0; cell < arrays_[stash].size(); ++cell) {
      reference-d9726e89  StashCuckoo::place: for (std::size_t cell = 0; cell < arrays_[stash].size(); ++cell) [stops after 1000 turns]
      reference-b04adb7c  StashCuckoo::place: for ( [std::size_t => std::uint16_t] cell = 0; cell < arrays_[stash].size(); ++cell) {
      reference-5c5169dd  StashCuckoo::empty_the_stash: for (std::size_t cell = 0; cell < arrays_[stash].size(); ++cell) [stops after 1000 turns]
      reference-cd36c453  StashCuckoo::empty_the_stash: for ( [std::size_t => std::uint16_t] cell = 0; cell < arrays_[stash].size(); ++cell) arrays_[stash].clear(cell);
      reference-13a6db4a  StashCuckoo::retry_stashed_keys: for (const Entry& entry : empty_the_stash()) [stops after 1000 turns]
      cautious-0400d3e1  RetryingStashTable::locate: for ( [std::size_t => std::uint16_t] index = 0; index < self.mStash.size(); index++) {

  limit_past_16_bits:
    reason: >-
      Not equivalent, but it differs only for an eviction limit above 65,535. The checks stay below
      that, since a correct recursive walk of that length would overflow the stack.
    mutants: |
      reference-99f7bbdc  StashCuckoo::place: for ( [std::size_t => std::uint16_t] move = 0; move < options_.eviction_limit; ++move) {

  limit_out_by_one:
    reason: >-
      The limit may be out by one, and a walk may start in either table.
    mutants: |
      reference-7e29b9a3  StashCuckoo::place: for (std::size_t move = [0 => 1] ; move < options_.eviction_limit; ++move) {
      reference-a12a98de  StashCuckoo::place: for (std::size_t move = 0; move [< => <=] options_.eviction_limit; ++move) {

  copy_in_a_rehash:
    reason: >-
      It copies the arrays once in a rehash, which goes through every cell anyway.
    mutants: |
      reference-55dc7547  StashCuckoo::entries: for (const Slots [& => ] array : arrays_) {
