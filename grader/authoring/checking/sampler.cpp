#include "checking/sampler.hpp"

#include <sodium.h>

#include <string>
#include <unordered_set>

#include "support/digest.hpp"

namespace grader {

Sampler::Sampler(std::string_view seed, std::string_view purpose) {
  const std::string hex = digest({"sample", seed, purpose});
  sodium_hex2bin(key_.data(), key_.size(), hex.data(), hex.size(), nullptr, nullptr, nullptr);
}

std::uint64_t Sampler::next() {
  if (drawn_ % block_.size() == 0) {
    crypto_stream_chacha20(reinterpret_cast<unsigned char*>(block_.data()), sizeof block_,
                           reinterpret_cast<const unsigned char*>(&drawn_), key_.data());
  }
  return block_[drawn_++ % block_.size()];
}

std::uint64_t Sampler::below(std::uint64_t bound) {
  // Of the 2^64 numbers, the lowest 2^64 mod bound would make some results likelier.
  const std::uint64_t uneven = (0 - bound) % bound;
  for (;;) {
    const std::uint64_t number = next();
    if (number >= uneven) return number % bound;
  }
}

std::uint64_t Sampler::between(std::uint64_t low, std::uint64_t high) {
  return high - low == UINT64_MAX ? next() : low + below(high - low + 1);
}

std::vector<std::uint64_t> Sampler::distinct(std::size_t count) {
  std::vector<std::uint64_t> numbers;
  std::unordered_set<std::uint64_t> seen(2 * count);
  while (numbers.size() < count) {
    const std::uint64_t number = next();
    if (seen.insert(number).second) numbers.push_back(number);
  }
  return numbers;
}

}  // namespace grader
