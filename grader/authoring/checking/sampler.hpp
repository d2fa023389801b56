#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace grader {

// Random numbers that are the same with every standard library. They come from ChaCha20, so those
// that a solution sees say nothing of the seed or of the others.
class Sampler {
 public:
  Sampler(std::string_view seed, std::string_view purpose);

  std::uint64_t next();
  std::uint64_t below(std::uint64_t bound);
  std::uint64_t between(std::uint64_t low, std::uint64_t high);  // ends included

  // Distinct 64-bit numbers, in random order.
  std::vector<std::uint64_t> distinct(std::size_t count);

  template <typename T>
  const T& pick(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

  template <typename T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::array<unsigned char, 32> key_{};
  std::array<std::uint64_t, 128> block_{};
  std::uint64_t drawn_ = 0;
};

}  // namespace grader
