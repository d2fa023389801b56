format: 1
survivors:
  bytes_fit:
    reason: A byte, and the XOR of bytes, fit in 32 bits.
    mutants: |
      reference-7e6e8213  xor_hash: [std::uint64_t => std::uint32_t] parity = 0;
      generic-1b73d470  fold: return step(so_far, [std::uint64_t => std::uint32_t] {static_cast<unsigned char>(c)});
  own_main:
    reason: Only the solution's own main uses it, and that is never run.
    mutants: |
      contest-1ffd579e  size: int size = [3 => 2] , table[256];
      contest-02bb07c9  main: [ => static] string word;
  too_slow_to_ask:
    reason: >-
      It is wrong, but only from 65,536 bytes on. This solution is quadratic, so such a text would
      take it 2^31 multiplications, and it is not asked.
    mutants: |
      published-10d6aa8e  polynomial_hash: for ( [std::size_t => std::uint16_t] i = 0; i < text.size(); ++i) {
