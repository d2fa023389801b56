format: 1
mutants:
  coefficient_too_few:
    fault: a drawn polynomial has only k - 1 random coefficients
    wrong_answers: false
    edit: |
      + c.back() = 0;
      = return member(c);

  leading_coefficient_never_zero:
    fault: the highest coefficient is drawn from 1 to p - 1
    wrong_answers: false
    edit: |
      + c.back() = 1 + random.below(p_ - 1);
      = return member(c);

  coefficients_reversed:
    fault: Horner's rule starts from the lowest coefficient
    wrong_answers: true
    edit: |
      - c_[i - 1]
      + c_[c_.size() - i]

  product_overflows:
    fault: the polynomial's product overflows before it is reduced
    wrong_answers: true
    edit: |
      - mul_mod(sum, key, p_)
      + sum * key

  one_table_for_all_bytes:
    fault: the eight drawn tables are equal, so exchanging two bytes of a key changes nothing
    wrong_answers: false
    edit: |
      = entry = random() >> (64 - bits_);
      + for (std::size_t i = byte_values; i < tables.size(); ++i) tables[i] = tables[i % byte_values];

  top_byte_ignored:
    fault: tabulation reads seven bytes
    wrong_answers: true
    edit: |
      - i < key_bytes;
      + i < key_bytes - 1;

  shift_by_64:
    fault: tabulation's mask is 2^bits - 1, computed with a shift that is undefined for 64 bits
    wrong_answers: true
    edit: |
      - random() >> (64 - bits_)
      + random() & ((std::uint64_t{1} << bits_) - 1)

  always_zero:
    constant: every member maps every key to 0
    wrong_answers: true
    edit: |
      - return hash;
      + return 0;

      - return sum % m_;
      + return 0;

  drawn_tables_leak:
    fault: tabulation draws into an array that is never freed
    wrong_answers: false
    edit: |
      - Coefficients tables(key_bytes * byte_values);
      + Coefficients& tables = *new Coefficients(key_bytes * byte_values);

  copies_tables:
    fault: a missing & copies the tables for each value
    wrong_answers: false
    edit: |
      = std::uint64_t hash = 0;
      + const auto tables = tables_;

      - hash ^= tables_[
      + hash ^= tables[

  sum_reduced_late:
    fault: the terms are summed in 64 bits and reduced once, which wraps round for a large k
    wrong_answers: true
    edit: |
      - for (std::size_t i = c_.size(); i > 0; --i) sum = (mul_mod(sum, key, p_) + c_[i - 1]) % p_;
      + std::uint64_t power = 1;
      + for (const std::uint64_t c : c_) sum += mul_mod(c, power, p_), power = mul_mod(power, key, p_);
      + sum %= p_;

  degree_in_16_bits:
    fault: the polynomial counts its coefficients in 16 bits
    wrong_answers: true
    edit: |
      - std::size_t i = c_.size();
      + std::uint16_t i = c_.size();

  last_entry_not_copied:
    fault: a tabulation member copies all its entries but the last, which stays uninitialised
    wrong_answers: true
    edit: |
      - : tables_(std::move(tables)) {}
      + : tables_(new std::uint64_t[tables.size()]) {
      +   for (std::size_t i = 0; i + 1 < tables.size(); ++i) tables_[i] = tables[i];
      + }

      - Coefficients tables_;
      + std::unique_ptr<std::uint64_t[]> tables_;
