format: 1
survivors:
  only_64_digits:
    reason: A key has at most 64 digits that are not 0, so later coefficients change no value.
    mutants: |
      reference-197f20d6  DotProductMember::operator(): for (const std::uint64_t coefficient : a_) [stops after 1000 turns]
      reference-1a9d78c8  DotProductFamily::draw: for (std::uint64_t& coefficient : a) [stops after 1000 turns]
  reduced_anyway:
    reason: mul_mod reduces its arguments.
    mutants: |
      reference-ac68e104  DotProductMember::operator(): sum = (sum + mul_mod(coefficient, key [% m_ => ] , m_)) % m_;
  width_fits:
    reason: The width is at most 64.
    mutants: |
      reference-17385cd3  MultiplyShiftMember::MultiplyShiftMember: MultiplyShiftMember(std::uint64_t a, [unsigned => std::uint16_t] bits) : a_(a), bits_(bits) {}
      reference-9dae2dec  MultiplyShiftMember::bits_: [unsigned => std::uint16_t] bits_;
      reference-8265eb15  MultiplyShiftFamily::MultiplyShiftFamily: explicit MultiplyShiftFamily( [unsigned => std::uint16_t] bits) : bits_(bits) {}
      reference-fe37e32d  MultiplyShiftFamily::bits_: [unsigned => std::uint16_t] bits_;
      cautious-01748640  MultiplyShiftHash::mBits: [unsigned => std::uint16_t] mBits;
  valid_keys:
    reason: No key outside the universe is passed.
    mutants: |
      cautious-0d21a0a3  AffineHash::operator(): require(key [< => <=] mPrime);
  spare_number:
    reason: A draw may take more random numbers than it uses.
    mutants: |
      contest-0828d62e  Fam::draw: Coefficients v(type == DOT ? m : [2 => 3] );
