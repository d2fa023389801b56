#include "checks/hash_families/family_arguments.hpp"

#include <bit>
#include <hashlab/arithmetic.hpp>

#include "checking/check.hpp"
#include "checking/swarm.hpp"

namespace grader {

using hashlab::mersenne_61;
using hashlab::next_prime;

std::uint64_t plain_large_prime() {
  return next_prime(sampler().between(mersenne_61 / 2, mersenne_61));
}

Numbers special_primes() {
  // The squares of 46,349 and 3,000,000,019 are just above 2^31 and just below 2^63.
  return {2,
          3,
          7,
          251,
          257,
          46349,
          65537,
          2147483647,
          3000000019,
          4294967291,
          4294967311,
          next_prime(any_size(Key{1} << 33, Key{1} << 53)),
          plain_large_prime(),
          mersenne_61};
}

std::vector<std::pair<std::uint64_t, std::uint64_t>> special_primes_and_ranges() {
  std::vector<std::pair<std::uint64_t, std::uint64_t>> pairs;
  for (const std::uint64_t p : special_primes()) pairs.emplace_back(p, p);
  for (const std::uint64_t m : {Key{1}, Key{2}, Key{1} << 16, Key{1} << 31, Key{1} << 32}) {
    pairs.emplace_back(mersenne_61, m);
  }
  for (const std::uint64_t p : {Key{13}, Key{65537}, plain_large_prime(), mersenne_61}) {
    pairs.emplace_back(p, sampler().between(p / 4, p / 2));
    pairs.emplace_back(p, p - 1);
  }
  return pairs;
}

std::uint64_t any_prime() {
  if (one_in(6)) return mersenne_61;
  return next_prime(any_size(1, one_in(2) ? 1000 : mersenne_61));
}

std::uint64_t any_range(std::uint64_t p) {
  return sampler().pick<std::uint64_t>(
      {p, p - 1, any_size(1, p), std::bit_floor(any_size(1, p)), sampler().between(1, p)});
}

unsigned any_width() {
  return one_in(2) ? sampler().pick<unsigned>({1, 8, 16, 31, 32, 33, 63, 64})
                   : static_cast<unsigned>(sampler().between(1, 64));
}

std::vector<Key> generated_keys(const FamilyModel& model) {
  std::vector<Key> keys = awkward_keys(model, 2);
  if (model.largest_key > 100) {
    const std::vector<Key> pool = number_pool(4, model.largest_key);
    keys.insert(keys.end(), pool.begin(), pool.end());
  }
  const std::uint64_t m = model.largest_value + 1;
  if (m < 2 || m > model.largest_key) return keys;
  Numbers powers{m};
  while (powers.back() <= model.largest_key / m) powers.push_back(powers.back() * m);
  for (const Key power : {sampler().pick(powers), powers.back()}) {
    keys.insert(keys.end(), {power - 1, power});
  }
  return keys;
}

}  // namespace grader
