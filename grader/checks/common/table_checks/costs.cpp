#include "table_checks/costs.hpp"

#include "table_checks/calls.hpp"

namespace grader {

void CostTally::add(std::uint64_t cost, std::uint64_t least, std::uint64_t most, double usual) {
  ++calls_;
  // The solution reports this cost itself, so a huge value must not overflow the total.
  total_ += std::min<std::uint64_t>(cost, UINT32_MAX);
  least_ += least;
  most_ += most;
  usual_ += usual;
}

Statistic CostTally::mean(std::string name, std::optional<double> law) const {
  const auto per_call = [&](auto sum) {
    return static_cast<double>(sum) / static_cast<double>(std::max<std::uint64_t>(calls_, 1));
  };
  return {.name = std::move(name) + ", compared with what the given functions require",
          .observed = per_call(total_),
          .expected = per_call(usual_),
          .low = per_call(least_),
          .high = per_call(most_),
          .trials = calls_,
          .law = law};
}

FilledTable filled_table(const TableKind& kind, std::size_t capacity, std::size_t keys) {
  const std::vector<Key> all = sampler().distinct(2 * keys);
  FilledTable filled{
      empty_table(kind, {.capacity = capacity, .max_load = kind.max_load, .grow = false},
                  {.seed = sampler().next()}),
      slice(all, 0, keys), slice(all, keys, 2 * keys)};
  filled.table.measure(inserts(filled.stored));
  return filled;
}

}  // namespace grader
