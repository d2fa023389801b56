format: 1
mutants:
  refusal_drops_a_fingerprint:
    fault: before it refuses, add evicts for a while, and drops the fingerprint in its hand
    wrong_answers: true
    edit: |
      - if (!free) return false;
      + if (!free) {
      +   std::size_t bucket = words_.hash(key);
      +   Fingerprint in_hand = fingerprint_of(key);
      +   for (std::size_t kick = 0; kick < 5; ++kick) {
      +     const std::size_t slot = bucket * shape_.slots_per_bucket + kick % shape_.slots_per_bucket;
      +     const Fingerprint victim = read(slot);
      +     write(slot, std::exchange(in_hand, victim));
      +     bucket = other_bucket(bucket, in_hand);
      +   }
      +   return false;
      + }

  no_second_copy:
    fault: add stores nothing if the fingerprint is there already, so one erasure removes two keys
    wrong_answers: true
    edit: |
      + if (may_contain(key)) return true;
      = Trail trail;

  erase_takes_every_copy:
    fault: erase removes all the copies of the fingerprint
    wrong_answers: true
    edit: |
      - if (slot) write(*slot, 0);
      + while (const auto copy = slot_of(key)) write(*copy, 0);

  search_stops_at_a_free_slot:
    fault: a search of a bucket ends at its first free slot, which an erasure may have left
    wrong_answers: true
    edit: |
      = if (read(slot) == wanted) return slot;
      + if (read(slot) == 0) break;

  one_move_at_most:
    fault: add refuses unless a single move makes room
    wrong_answers: false
    edit: |
      = if (const auto free = slot_with(bucket, 0)) return free;
      + if (trail.at(bucket)) continue;

  asks_one_bucket:
    fault: may_contain looks only in bucket h(x)
    wrong_answers: true
    edit: |
      - return slot_of(key).has_value();
      + return slot_with(words_.hash(key), fingerprint_of(key)).has_value();

  always_evicts_slot_0:
    fault: fingerprints move only from the first slot of a bucket
    wrong_answers: false
    edit: |
      - for (std::size_t j = 0; j < shape_.slots_per_bucket; ++j) {
      + for (std::size_t j = 0; j < 1; ++j) {

  slot_in_16_bits:
    fault: write cuts the number of the slot to 16 bits
    wrong_answers: true
    edit: |
      - void write(std::size_t slot,
      + void write(std::uint16_t slot,

  static_shape:
    fault: the shape of the newest filter is used by all
    wrong_answers: true
    edit: |
      - const HashSource& source) : shape_(shape) {
      + const HashSource& source) {
      +   shape_ = shape;

      - CuckooFilterShape shape_;
      + static inline CuckooFilterShape shape_;

  marks_for_every_bucket:
    fault: each call of add clears a list as long as the filter, also when it finds a free slot
    wrong_answers: false
    edit: |
      = std::queue<std::size_t> waiting;
      + std::vector<int> seen(shape_.buckets);

      - if (trail.emplace(bucket, from).second)
      + if (seen[bucket]++ == 0 && trail.emplace(bucket, from).second)

  second_array:
    fault: a further array is kept alive
    wrong_answers: false
    edit: |
      = Words words_;
      + Words scratch_{1, {}};

  bloom_filter:
    impostor: the core Bloom filter, in an array of the right size with the right functions
    wrong_answers: true
    based_on: bloom_filter
    edit: |
      = #include <hashlab/bloom/bloom_filter.hpp>
      + #include <hashlab/bloom/cuckoo_filter.hpp>

      - class BitFilter : public BloomFilter {
      - public:
      + class BitFilter : public BloomFilter {
      +  public:
      +   BitFilter(CuckooFilterShape as, const HashSource& source)
      +       : shape_{as.buckets * as.slots_per_bucket * as.fingerprint_bits, 3},
      +         positions_(Positions::from_two_functions),
      +         words_((shape_.bits + 63) / 64,
      +                {source.draw(as.buckets), source.draw((1U << as.fingerprint_bits) - 1),
      +                 source.draw(as.buckets)}) {}

      + struct Disguise : CuckooFilter {
      +   Disguise(CuckooFilterShape as, const HashSource& source) : bits(as, source) {}
      +   bool add(Key key) override { return bits.add(key), true; }
      +   bool may_contain(Key key) const override { return bits.may_contain(key); }
      +   bool erase(Key key) override { return bits.may_contain(key); }
      +   BitFilter bits;
      + };
      + std::unique_ptr<CuckooFilter> make_cuckoo_filter(CuckooFilterShape as, const HashSource& source) {
      +   return std::make_unique<Disguise>(as, source);
      + }
      = /// @copydoc bloom_shape
