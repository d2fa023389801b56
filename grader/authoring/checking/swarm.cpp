#include "checking/swarm.hpp"

#include <algorithm>
#include <bit>
#include <unordered_set>

#include "checking/running.hpp"

namespace grader {

void sample_for(const std::string& check) {
  const SuiteRun& run = running_check().run;
  sampler() = Sampler(run.seed, run.exercise + "." + check);
}

bool one_in(std::uint64_t times) { return sampler().below(times) == 0; }

std::uint64_t any_size(std::uint64_t low, std::uint64_t high) {
  const std::uint64_t bits = sampler().between(std::bit_width(low), std::bit_width(high));
  const std::uint64_t least = std::uint64_t{1} << (bits - 1);
  return sampler().between(std::max(low, least), std::min(high, least + (least - 1)));
}

Mix::Mix(std::size_t choices) {
  const std::vector<std::size_t> weights{0, 0, 1, 1, 2, 6};
  while (tickets_.empty()) {
    for (std::size_t choice = 0; choice < choices; ++choice) {
      tickets_.insert(tickets_.end(), sampler().pick(weights), choice);
    }
  }
}

std::size_t Mix::pick() const { return sampler().pick(tickets_); }

const std::vector<std::uint64_t>& special_numbers() {
  static const std::vector<std::uint64_t> numbers = [] {
    std::vector<std::uint64_t> all{0, UINT64_MAX, 1, UINT64_MAX - 1};
    for (const int bits : {8, 16, 31, 32, 53, 63}) {
      const std::uint64_t power = std::uint64_t{1} << bits;
      all.insert(all.end(), {power - 1, power, power + 1});
    }
    return all;
  }();
  return numbers;
}

std::vector<std::uint64_t> number_pool(std::size_t count, std::uint64_t most) {
  enum Sort { small, extreme, special, in_a_row, same_low_bits, same_high_bits, uniform, sorts };
  const Mix mix(sorts);
  const std::uint64_t base = one_in(2) ? sampler().below(100) : sampler().next();
  const std::uint64_t shift = sampler().pick<std::uint64_t>({8, 16, 32, 32, 56});
  const auto of_sort = [&](std::size_t sort, std::uint64_t index) -> std::uint64_t {
    switch (sort) {
      case small:
        return sampler().below(std::max<std::uint64_t>(100, 4 * count));
      case extreme:
        return one_in(2) ? 0 : most;
      case special:
        return sampler().pick(special_numbers());
      case in_a_row:
        return base + index;
      case same_low_bits:
        return base + (index << shift);
      case same_high_bits:
        return most - sampler().below(4 * count);
      default:
        return sampler().next();
    }
  };

  std::vector<std::uint64_t> pool;
  std::unordered_set<std::uint64_t> seen;
  for (std::size_t tries = 0; pool.size() < count; ++tries) {
    // The chosen sorts may have too few numbers.
    const std::size_t plentiful = one_in(2) ? small : uniform;
    std::uint64_t number = of_sort(tries < 4 * count ? mix.pick() : plentiful, tries);
    if (number > most) number %= most + 1;
    if (seen.insert(number).second) pool.push_back(number);
  }
  sampler().shuffle(pool);
  return pool;
}

}  // namespace grader
