format: 1
mutants:
  product_overflows:
    fault: a * x overflows before it is reduced
    wrong_answers: true
    edit: |
      - mul_mod(a_, key, p_)
      + a_ * key

  prime_on_wrong_term:
    fault: only b is reduced mod p, so x and x + m always collide
    wrong_answers: true
    edit: |
      - (mul_mod(a_, key, p_) + b_) % p_ % m_
      + (mul_mod(a_, key, m_) + b_ % p_) % m_

  prime_below_keys:
    fault: a large prime is replaced by 2^31 - 1, which is below the keys
    wrong_answers: true
    edit: |
      - b_(b), p_(p), m_(m)
      + b_(b), p_(p < 2147483647 ? p : 2147483647), m_(m)

  incomplete_mersenne_reduction:
    fault: the fast reduction mod 2^61 - 1 leaves p where it should give 0
    wrong_answers: true
    edit: |
      - return (mul_mod(a_, key, p_) + b_) % p_ % m_;
      + const std::uint64_t sum = mul_mod(a_, key, p_) + b_;
      + return (p_ == mersenne_61 ? (sum & p_) + (sum >> 61) : sum % p_) % (m_ == p_ ? ~0ULL : m_);

  slope_may_be_zero:
    fault: a is drawn from 0 to p - 1
    wrong_answers: false
    edit: |
      - 1 + random.below(p_ - 1)
      + random.below(p_)

  no_offset:
    fault: b is always 0
    wrong_answers: false
    edit: |
      - const std::uint64_t b = random.below(p_);
      + const std::uint64_t b = 0;

  small_coefficients:
    fault: a is drawn from 31 bits, as rand() would give
    wrong_answers: false
    edit: |
      - 1 + random.below(p_ - 1)
      + 1 + (random() >> 33) % (p_ - 1)

  fixed_coefficients:
    fault: the dot product draws from a generator of its own, with the same seed each time
    wrong_answers: false
    edit: |
      - for (std::uint64_t& coefficient : a) coefficient = random.below(m_);
      + Random own(2024);
      + for (std::uint64_t& coefficient : a) coefficient = own.below(m_);

  weights_never_zero:
    fault: the dot product's coefficients are drawn from 1 to m - 1
    wrong_answers: false
    edit: |
      - coefficient = random.below(m_);
      + coefficient = 1 + random.below(m_ - 1);

  dangling_coefficients:
    fault: a dot product keeps a reference to its caller's coefficients
    wrong_answers: true
    edit: |
      - DotProductMember(Coefficients a, std::uint64_t m) : a_(std::move(a)),
      + DotProductMember(const Coefficients& a, std::uint64_t m) : a_(a),

      - Coefficients a_;
      + const Coefficients& a_;

  keeps_low_bits:
    fault: multiply-shift keeps the low bits of the product
    wrong_answers: true
    edit: |
      - (a_ * key) >> (64 - bits_)
      + (a_ * key) & (~0ULL >> (64 - bits_))

  even_multiplier:
    fault: multiply-shift may draw an even multiplier
    wrong_answers: false
    edit: |
      - random() | 1
      + random()

  always_zero:
    constant: every member maps every key to 0
    wrong_answers: true
    edit: |
      - (mul_mod(a_, key, p_) + b_) % p_ % m_
      + 0

      - return sum;
      + return 0;

      - (a_ * key) >> (64 - bits_)
      + 0

  collides_a_quarter_more:
    fault: now and then the dot product draws all zeros, so that pairs collide at 1.25/m
    wrong_answers: false
    edit: |
      + if (m_ < 1000 && random.below(4 * (m_ - 1)) == 0) a.assign(digits_, 0);
      = return member(a);

  static_width:
    fault: all multiply-shift members share the width of the newest
    wrong_answers: true
    edit: |
      - : a_(a), bits_(bits) {}
      + : a_(a) { bits_ = bits; }

      - std::uint64_t a_;
      - unsigned bits_;
      + std::uint64_t a_;
      + static inline unsigned bits_;

  digit_count_in_16_bits:
    fault: the dot product counts its digits in 16 bits
    wrong_answers: true
    edit: |
      - for (const std::uint64_t coefficient : a_) {
      + for (std::size_t i = 0; i < static_cast<std::uint16_t>(a_.size()); ++i) {
      +   const std::uint64_t coefficient = a_[i];

  signed_product_for_small_primes:
    fault: below 2^32 the product is taken in a signed 64-bit number, which overflows near the top
    wrong_answers: true
    edit: |
      - mul_mod(a_, key, p_)
      + (p_ >> 32 != 0 ? mul_mod(a_, key, p_) : std::int64_t(a_) * std::int64_t(key) % p_)

  offset_drawn_by_mask:
    fault: b is drawn with a mask, which covers its range only for a prime such as 2^61 - 1
    wrong_answers: false
    edit: |
      - const std::uint64_t b = random.below(p_);
      + const std::uint64_t b = p_ < 256 ? random.below(p_) : (random() & p_) % p_;
