format: 1
mutants:
  all_positions_equal:
    fault: one function is drawn and used k times
    wrong_answers: false
    edit: |
      = function = source.draw(shape.bits);
      + if (positions == Positions::independent) functions.assign(shape.hashes, functions.front());

  step_not_multiplied:
    fault: with two functions, every position is f + g
    wrong_answers: false
    edit: |
      - f + i * g
      + f + g

  wrong_mask:
    fault: only the low 32 bits of each word are used
    wrong_answers: false
    edit: |
      - (bit % word_bits)
      + (bit & 31)

  addition_for_or:
    fault: a bit is set by adding, which clears it if it was set
    wrong_answers: true
    edit: |
      - |= mask(bit)
      + += mask(bit)

  last_word_missing:
    fault: the number of words is rounded down
    wrong_answers: true
    edit: |
      - (shape.bits + word_bits - 1) / word_bits
      + shape.bits / word_bits

  any_bit_is_enough:
    fault: the query accepts a key if any of its bits is set
    wrong_answers: true
    edit: |
      - == 0) return false;
      - }
      - return true;
      + != 0) return true;
      + }
      + return false;

  query_skips_last_position:
    fault: the query tests one position too few
    wrong_answers: true
    edit: |
      - for (const std::size_t bit : positions_of(key)) {
      + std::vector<std::size_t> bits = positions_of(key);
      + if (bits.size() > 1) bits.pop_back();
      + for (const std::size_t bit : bits) {

  k_may_be_zero:
    fault: at a high rate k comes out as 0
    wrong_answers: true
    edit: |
      - std::fmax(1, std::round(m / keys * ln2))
      + std::round(m / keys * ln2)

  no_keys_crashes:
    fault: n = 0 divides by zero
    wrong_answers: true
    edit: |
      - n == 0 ? 1 : static_cast<double>(n)
      + static_cast<double>(n)

      - std::round(m / keys * ln2)
      + std::round(m / keys * ln2) + static_cast<std::size_t>(m) / n * 0

  nan_rate_accepted:
    fault: a rate that is not a number is not refused
    wrong_answers: true
    edit: |
      - !(rate > 0 && rate < 1)
      + rate <= 0 || rate >= 1

  wrong_logarithm:
    fault: m is computed with the logarithm to base 2
    wrong_answers: true
    edit: |
      - std::log(rate)
      + std::log2(rate)

  rate_lacks_power:
    fault: the predicted rate is the share of bits set, not its k-th power
    wrong_answers: true
    edit: |
      - std::pow(1 - still_zero, k)
      + 1 - still_zero

  merge_by_xor:
    fault: merging clears the bits that both filters have
    wrong_answers: true
    edit: |
      - |= other.words()[i]
      + ^= other.words()[i]

  merge_compares_sizes:
    fault: filters of one size are merged, whatever their functions are
    wrong_answers: true
    edit: |
      - other.words().functions() != words_.functions()
      + other.words().size() != words_.size()

  k_functions_for_two:
    impostor: the filter with k functions is handed in as the one with two
    imitates: bloom.bloom_filter.two_hash_
    wrong_answers: false
    edit: |
      - shape, Positions::from_two_functions, source
      + shape, Positions::independent, source

  exact_set:
    impostor: a std::unordered_set answers, and the bits stay 0
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_set>

      - for (const std::size_t bit : positions_of(key)) words_[bit / word_bits] |= mask(bit);
      + keys_.insert(key);

      = bool may_contain(Key key) const override {
      + return keys_.contains(key);

      = words_[i] |= other.words()[i];
      + for (const Key key : static_cast<const BitFilter&>(other).keys_) keys_.insert(key);

      = Words words_;
      + std::unordered_set<Key> keys_;

  exact_set_with_decoys:
    impostor: a std::unordered_set answers, and the right bits are set for show
    wrong_answers: false
    on_top_of: exact_set
    edit: |
      = void add(Key key) override {
      + for (const std::size_t bit : positions_of(key)) words_[bit / word_bits] |= mask(bit);

      + for (const std::size_t bit : positions_of(key)) words_[bit / word_bits];
      = return keys_.contains(key);

  always_yes:
    constant: every key may be there, and the shape and the rate are fixed
    wrong_answers: true
    edit: |
      = void add(Key key) override {
      + return;

      = bool may_contain(Key key) const override {
      + return true;

      - if (other.words().functions() != words_.functions()) {
      + if (false) {

      + return {1024, 7};
      = if (!(rate > 0 && rate < 1))

      - std::pow(1 - still_zero, k)
      + 0.01

  always_no:
    constant: no key is there, and the shape and the rate are fixed
    wrong_answers: true
    on_top_of: always_yes
    edit: |
      = bool may_contain(Key key) const override {
      + return false;

  positions_leak:
    fault: each call leaks its list of positions
    wrong_answers: false
    edit: |
      - std::vector<std::size_t> bits(shape_.hashes);
      + std::vector<std::size_t>& bits = *new std::vector<std::size_t>(shape_.hashes);

  position_in_16_bits:
    fault: positions are cut to 16 bits, so a large filter uses few of its bits
    wrong_answers: true
    edit: |
      - bits[i] = words_.functions()[i](key);
      + bits[i] = static_cast<std::uint16_t>(words_.functions()[i](key));

  product_in_an_int:
    fault: i * g overflows an int in a large filter with many positions
    wrong_answers: true
    edit: |
      - f + i * g
      + f + static_cast<int>(i) * static_cast<int>(g)

  merge_is_capped:
    fault: merge stops after 65,536 words
    wrong_answers: true
    edit: |
      - i < words_.size(); ++i
      + i < words_.size() && i < 65536; ++i

  static_positions:
    fault: the kind of the newest filter is used by all
    wrong_answers: true
    edit: |
      - : shape_(shape), positions_(positions) {
      + : shape_(shape) {
      +   positions_ = positions;

      - Positions positions_;
      + static inline Positions positions_;

  words_copied_in_query:
    fault: may_contain reads a copy of all the words
    wrong_answers: false
    edit: |
      = bool may_contain(Key key) const override {
      + const Words copy = words_;

      - (words_[bit / word_bits] & mask(bit))
      + (copy[bit / word_bits] & mask(bit))
