format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-b72a5f42  CuckooTable::insert: while (!has_room()) [stops after one turn]
      reference-d7ca6b51  CuckooTable::insert: while (!has_room()) [stops after 1000 turns]
      contest-0fed0a16  T::insert: while (full()) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-95fa087d  CuckooTable::insert: rehash( [2 => 3] * capacity(), entries());

  same_size:
    reason: >-
      The arrays have one size.
    mutants: |
      reference-04146ed1  CuckooTable::capacity: std::size_t capacity() const { return tables_[ [0 => 1] ].size(); }

  few_arrays:
    reason: >-
      There are at most eight arrays, so the loop never has 1,000 turns.
    mutants: |
      reference-0a74cf37  CuckooTable::nest_of: for ( [std::size_t => std::uint16_t] side = 0; side < 2; ++side) {
      reference-6761b7d3  CuckooTable::rehash: for (Slots& table : tables_) [stops after 1000 turns]
      cautious-071ca6ff  InPlaceCuckooTable::redraw: for (Slots& side : mSides) [stops after 1000 turns]
      contest-134924ab  T::rehash: for (auto& half : old) [stops after 1000 turns]

  limit_past_16_bits:
    reason: >-
      Not equivalent, but it differs only for an eviction limit above 65,535. The checks stay
      below that, since a correct recursive walk of that length would overflow the stack.
    mutants: |
      reference-ebb0c54f  CuckooTable::place: for ( [std::size_t => std::uint16_t] move = 0; move < options_.eviction_limit; ++move) {

  limit_out_by_one:
    reason: >-
      The limit may be out by one, and a walk may start in either table.
    mutants: |
      reference-50e371ce  CuckooTable::place: for (std::size_t move = [0 => 1] ; move < options_.eviction_limit; ++move) {
      reference-fe4f0aae  CuckooTable::place: for (std::size_t move = 0; move [< => <=] options_.eviction_limit; ++move) {

  small_copy:
    reason: >-
      It copies a few words, or a list that the call goes through anyway, so the cost grows no
      faster.
    mutants: |
      reference-99f256dc  CuckooTable::entries: for (const Entry [& => ] entry : tables_[1].entries()) all.push_back(entry);
      reference-360e84b2  CuckooTable::place_all: bool place_all(const std::vector<Entry> [& => ] all) {
      reference-87a7ce9d  CuckooTable::place_all: for (const Entry [& => ] entry : all) {
      reference-4f7769ff  CuckooTable::rehash: void rehash(std::size_t m, const std::vector<Entry> [& => ] all) {

  rehash_after_m_squared:
    reason: >-
      It makes the optional rehash at the m^2-th insertion, not the next. K6 allows either.
    mutants: |
      published-197d49dc  Impl::insert: else if (++since [> => >=] r * r || !walk(x, MaxLoop))
