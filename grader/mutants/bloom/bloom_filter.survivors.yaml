format: 1
survivors:
  copied_source:
    reason: A copy of a source shares its draws, and takes constant time.
    mutants: |
      reference-1449d32a  BitFilter::BitFilter: BitFilter(BloomShape shape, Positions positions, const HashSource [& => ] source)

  k_in_16_bits:
    reason: No rate that a double can hold gives k over 1,200. A caller could ask for 65,536 positions, but no check does.
    mutants: |
      reference-5892af83  BitFilter::positions_of: for ( [std::size_t => std::uint16_t] i = 0; i < bits.size(); ++i) bits[i] = words_.functions()[i](key);
      reference-47ec7680  BitFilter::positions_of: for ( [std::size_t => std::uint16_t] i = 0; i < bits.size(); ++i) bits[i] = (f + i * g) % shape_.bits;
      reference-8612b399  bloom_shape: return {static_cast<std::size_t>(m), static_cast< [std::size_t => std::uint16_t] >(k)};
      contest-02decff3  T::add: for ( [size_t => std::uint16_t] i = 0; i < k; i++) {

  rounding:
    reason: The contract lets k be rounded either way. A float holds the rounded k exactly.
    mutants: |
      reference-372e7a1e  bloom_shape: const [double => float] k = std::fmax(1, std::round(m / keys * ln2));
      reference-89e7da79  bloom_shape: const double k = std::fmax(1, std:: [round => floor] (m / keys * ln2));

  float_logarithm:
    reason: The square of this float is within the one part in 10^9 that the check allows for rounding.
    mutants: |
      reference-bd156107  bloom_shape: const [double => float] ln2 = std::log(2.0);
