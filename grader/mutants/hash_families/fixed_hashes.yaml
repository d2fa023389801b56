format: 1
mutants:
  signed_bytes_in_sum:
    fault: the sum reads bytes as signed
    wrong_answers: true
    edit: |
      - for (const unsigned char byte : text) sum += byte;
      + for (const signed char byte : text) sum += byte;

  signed_bytes_in_polynomial:
    fault: the polynomial reads bytes as signed
    wrong_answers: true
    edit: |
      - for (const unsigned char byte : text) hash =
      + for (const signed char byte : text) hash =

  product_overflows:
    fault: the polynomial's product overflows before it is reduced
    wrong_answers: true
    edit: |
      - mul_mod(hash, base, m)
      + hash * base

  sum_overflows:
    fault: adding a byte overflows when m is within 255 of 2^64
    wrong_answers: true
    edit: |
      - add_mod(mul_mod(hash, base, m), byte, m)
      + (mul_mod(hash, base, m) + byte) % m

  stops_at_nul:
    fault: the XOR treats its text as a C string
    wrong_answers: true
    edit: |
      - for (const unsigned char byte : text) parity ^= byte;
      + for (const unsigned char byte : text.substr(0, text.find('\0'))) parity ^= byte;

  signed_division:
    fault: the division method reads its key as signed
    wrong_answers: true
    edit: |
      - return key % m;
      + return static_cast<std::int64_t>(key) < 0 ? (0 - key) % m : key % m;

  always_zero:
    constant: every hash is 0
    wrong_answers: true
    edit: |
      - return key % m;
      + return 0;

      - return sum % m;
      + return 0;

      - return parity % m;
      + return 0;

      - return hash;
      + return 0;

  sum_in_32_bits:
    fault: the sum is kept in 32 bits
    wrong_answers: true
    edit: |
      - std::uint64_t sum = 0;
      + std::uint32_t sum = 0;

  length_in_16_bits:
    fault: the XOR keeps the text's length in 16 bits
    wrong_answers: true
    edit: |
      - for (const unsigned char byte : text) parity ^= byte;
      + const auto length = static_cast<std::uint16_t>(text.size());
      + for (const unsigned char byte : text.substr(0, length)) parity ^= byte;

  remembers_last_key:
    fault: division gives its last answer again for the same key, whatever m is
    wrong_answers: true
    edit: |
      - return key % m;
      + static Key last_key = 0, last_value = 0;
      + if (key != last_key) last_key = key, last_value = key % m;
      + return last_value;

  copies_text_for_each_byte:
    fault: the sum copies the whole text to read one byte
    wrong_answers: false
    edit: |
      - for (const unsigned char byte : text) sum += byte;
      + const std::vector<unsigned char> bytes(text.begin(), text.end());
      + const auto byte_at = [](std::vector<unsigned char> copy, std::size_t i) { return copy[i]; };
      + for (std::size_t i = 0; i < bytes.size(); ++i) sum += byte_at(bytes, i);

      + #include <vector>
      = #include <hashlab/todo.hpp>
