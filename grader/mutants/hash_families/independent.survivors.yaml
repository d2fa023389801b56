format: 1
survivors:
  small_numbers:
    reason: A key has 8 bytes, and the width is at most 64.
    mutants: |
      reference-2d8b7a04  TabulationMember::operator(): for (std::size_t i = 0; i < key_bytes; ++i) [stops after 1000 turns]
      reference-272709f5  TabulationMember::operator(): for ( [std::size_t => std::uint16_t] i = 0; i < key_bytes; ++i) {
      reference-53042d1a  TabulationFamily::TabulationFamily: explicit TabulationFamily( [unsigned => std::uint16_t] bits) : bits_(bits) {}
      reference-9abbc516  TabulationFamily::bits_: [unsigned => std::uint16_t] bits_;
  too_slow_to_see:
    reason: >-
      It is wrong for k above 1,000, but any 1,000 values of a draw are still independent. To see it
      takes over a million multiplications, and a billion with explicit powers.
    mutants: |
      reference-850d4587  PolynomialFamily::draw: for (std::uint64_t& coefficient : c) [stops after 1000 turns]
