#include "checking/keys.hpp"

#include <algorithm>
#include <numeric>

#include "checking/check.hpp"

namespace grader {

std::vector<std::uint64_t> numbers_from(std::uint64_t first, std::size_t count) {
  std::vector<std::uint64_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), first);
  return numbers;
}

std::vector<std::uint64_t> small_keys(std::size_t count) {
  std::vector<std::uint64_t> keys = numbers_from(1, std::max<std::size_t>(99, 4 * count));
  sampler().shuffle(keys);
  keys.resize(count);
  return keys;
}

std::vector<std::uint64_t> slice(const std::vector<std::uint64_t>& keys, std::size_t from,
                                 std::size_t to) {
  const auto at = [&](std::size_t index) {
    return keys.begin() + static_cast<std::ptrdiff_t>(std::min(index, keys.size()));
  };
  return {at(from), at(to)};
}

}  // namespace grader
