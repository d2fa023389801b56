format: 1
survivors:
  small_numbers:
    reason: The contract keeps b at most 8, and a fingerprint within 16 bits.
    mutants: |
      reference-f0904520  FingerprintFilter::FingerprintFilter: const HashFunction p = source.draw(static_cast< [std::size_t => std::uint16_t] >(all_ones()));
      reference-f7552e00  FingerprintFilter::slot_with: const [std::size_t => std::uint16_t] b = shape_.slots_per_bucket;
      reference-65ca1d97  FingerprintFilter::slot_with: for (std::size_t slot = bucket * b; slot < (bucket + 1) * b; ++slot) [stops after 1000 turns]
      reference-2b6d76dc  FingerprintFilter::nearest_free_slot: for (std::size_t j = 0; j < shape_.slots_per_bucket; ++j) [stops after 1000 turns]
      reference-ee50271e  FingerprintFilter::nearest_free_slot: for ( [std::size_t => std::uint16_t] j = 0; j < shape_.slots_per_bucket; ++j) {
      contest-0c02038c  F::in: for ( [size_t => std::uint16_t] j = b; j--;)
      published-0a35d951  VictimCacheFilter::swap_at: const [std::uint64_t => std::uint32_t] old = table_[bit / 64] >> bit % 64 & tag_mask_;

  same_result:
    reason: The number of bits is a multiple of 4, the slot has just been cleared, and any negative number means no slot.
    mutants: |
      reference-d97fcf64  FingerprintFilter::FingerprintFilter: words_ = Words((bits + [63 => 62] ) / 64, {h, p, g});
      reference-7bcae208  FingerprintFilter::write: word = (word & ~(all_ones() << (bit % 64))) [| => ^] (fingerprint << (bit % 64));
      contest-0534c69e  F::vacate: return - [1 => 2] ;

  generous_limit:
    reason: A search of 1,000 buckets tries harder than the shortest walk that the contract allows, and loses nothing.
    mutants: |
      reference-515de32e  FingerprintFilter::nearest_free_slot: for (; !waiting.empty(); waiting.pop()) [stops after 1000 turns]

  walk_limit:
    reason: The contract allows any limit from 100 to 10,000 evictions.
    mutants: |
      published-0c5997d3  VictimCacheFilter::place: for (int count = 0; count < [500 => 501] ; ++count) {
      textbook-0c1cd69c  WalkingFilter::add: while (path.size() < 100) [stops after 1000 turns]
